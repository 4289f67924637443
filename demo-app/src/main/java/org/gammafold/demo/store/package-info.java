/** Keeps days, plans and addresses in H2 or PostgreSQL. */
@NullMarked
package org.gammafold.demo.store;

import org.jspecify.annotations.NullMarked;
