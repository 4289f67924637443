/** Ready-made assignment models: quadratic with uncertain flows, and linear or generalised with uncertain costs and loads. */
@NullMarked
package org.gammafold.models.assignment;

import org.jspecify.annotations.NullMarked;
