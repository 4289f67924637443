/** What a plan is protected against, and how long a search may take. */
@NullMarked
package org.gammafold.core;

import org.jspecify.annotations.NullMarked;
