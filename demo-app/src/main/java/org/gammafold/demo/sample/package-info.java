/** Generated days to try the planner on. */
@NullMarked
package org.gammafold.demo.sample;

import org.jspecify.annotations.NullMarked;
