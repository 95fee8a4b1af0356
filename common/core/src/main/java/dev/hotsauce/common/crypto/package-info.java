/** Keeping secrets secret. */
@NullMarked
package dev.hotsauce.common.crypto;

import org.jspecify.annotations.NullMarked;
