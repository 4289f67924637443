/** The Spring Boot starter. */
@NullMarked
package org.gammafold.spring.internal;

import org.jspecify.annotations.NullMarked;
