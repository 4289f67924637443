/** Driving times: from an uploaded matrix, from a road network, or estimated from the straight line. */
@NullMarked
package org.gammafold.demo.travel;

import org.jspecify.annotations.NullMarked;
