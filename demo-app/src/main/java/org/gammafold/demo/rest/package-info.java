/** The REST API. */
@NullMarked
package org.gammafold.demo.rest;

import org.jspecify.annotations.NullMarked;
