/** What the Quarkus extension and the Spring Boot starter share: properties in, checked solvers out. */
@NullMarked
package org.gammafold.timefold.internal.application;

import org.jspecify.annotations.NullMarked;
