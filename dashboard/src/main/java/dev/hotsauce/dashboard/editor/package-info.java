/** One editor for every kind of setting, and the descriptions that it works from. */
@NullMarked
package dev.hotsauce.dashboard.editor;

import org.jspecify.annotations.NullMarked;
