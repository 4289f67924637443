package org.gammafold.core;

import org.jspecify.annotations.Nullable;

/**
 * One thing that takes longer than planned.
 *
 * @param label what {@code plus} was given, or null
 * @param planned its duration as planned
 * @param worst its duration when it goes wrong
 * @param <D> the type of a duration
 */
public record Mishap<D>(@Nullable Object label, D planned, D worst) {

    @Override
    public String toString() {
        return (label == null ? "Something without a label" : label) + " takes " + worst + " instead of " + planned;
    }
}
