/** What the services that take imports share. */
@NullMarked
package dev.hotsauce.common.imports;

import org.jspecify.annotations.NullMarked;
