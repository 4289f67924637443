/** How likely a plan is to fail, and which Γ to choose: simulation, and calibration from history. */
@NullMarked
package org.gammafold.core.risk;

import org.jspecify.annotations.NullMarked;
