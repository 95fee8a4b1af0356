/** The pages that any viewer may open. They use the API at a viewer's level, so they can show nothing else. */
@NullMarked
package dev.hotsauce.dashboard.audience;

import org.jspecify.annotations.NullMarked;
