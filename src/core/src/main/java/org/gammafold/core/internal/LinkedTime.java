package org.gammafold.core.internal;

import org.jspecify.annotations.Nullable;

/** An uncertain time as a search sees it: one that points to the earlier time that sets it. */
public abstract class LinkedTime {

    protected LinkedTime() {}

    /** The time that holds the link, which is another one for a wrapper. */
    protected LinkedTime unwrapped() {
        return this;
    }

    /** The time that this one follows or waits for longest, if any. It is a hint, and may be out of date. */
    protected abstract @Nullable LinkedTime cause();

    /** The worst time, in any unit. */
    protected abstract long rank();
}
