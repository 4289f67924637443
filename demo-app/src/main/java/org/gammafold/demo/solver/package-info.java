/** The Timefold model, and all use of Gammafold. Start reading at {@link TransportModel}. */
@NullMarked
package org.gammafold.demo.solver;

import org.jspecify.annotations.NullMarked;
