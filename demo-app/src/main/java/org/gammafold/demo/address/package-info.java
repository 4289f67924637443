/** Finds addresses in an OpenStreetMap file, without any outside service. */
@NullMarked
package org.gammafold.demo.address;

import org.jspecify.annotations.NullMarked;
