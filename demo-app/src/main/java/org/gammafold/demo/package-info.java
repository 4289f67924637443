/** Patient-transport planning on the Gammafold extension. An application: none of its Java types is API. */
@NullMarked
package org.gammafold.demo;

import org.jspecify.annotations.NullMarked;
