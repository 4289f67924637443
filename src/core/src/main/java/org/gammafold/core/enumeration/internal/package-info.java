/** The regions of thresholds that a search splits and prunes, and what it knows about them. Not API. */
@NullMarked
package org.gammafold.core.enumeration.internal;

import org.jspecify.annotations.NullMarked;
