/** Forms that are described once, and turned to and from the API's JSON. */
@NullMarked
package dev.hotsauce.dashboard.form;

import org.jspecify.annotations.NullMarked;
