/** What a service tells the operator about itself. */
@NullMarked
package dev.hotsauce.common.service;

import org.jspecify.annotations.NullMarked;
