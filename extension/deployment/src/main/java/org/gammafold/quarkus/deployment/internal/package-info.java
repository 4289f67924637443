/** The build steps of the Quarkus extension. Not part of the public API. */
@NullMarked
package org.gammafold.quarkus.deployment.internal;

import org.jspecify.annotations.NullMarked;
