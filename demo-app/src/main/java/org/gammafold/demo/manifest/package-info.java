/** Reads the trip lists that brokers and wards send. */
@NullMarked
package org.gammafold.demo.manifest;

import org.jspecify.annotations.NullMarked;
