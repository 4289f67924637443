/** Plans as the dispatcher sees them. Times are minutes since midnight. These records are also the JSON that is served and stored. */
@NullMarked
package org.gammafold.demo.plan;

import org.jspecify.annotations.NullMarked;
