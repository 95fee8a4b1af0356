/** The log of who changed which setting, and the check that two editors do not overwrite each other. */
@NullMarked
package dev.hotsauce.common.changes;

import org.jspecify.annotations.NullMarked;
