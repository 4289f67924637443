/** What the recorded days say about the things that go wrong. */
@NullMarked
package org.gammafold.demo.history;

import org.jspecify.annotations.NullMarked;
