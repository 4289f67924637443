/** What a route must keep, or pay for, beside its time windows and its load. One file for each rule. Not part of the public API: it may change in any release. */
@NullMarked
package org.gammafold.models.routing.internal.rule;

import org.jspecify.annotations.NullMarked;
