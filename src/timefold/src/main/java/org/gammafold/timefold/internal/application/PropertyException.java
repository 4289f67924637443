package org.gammafold.timefold.internal.application;

/** A mistake in an application's properties. Its message says all, so a framework can leave out the stack trace. */
public final class PropertyException extends IllegalArgumentException {

    private static final long serialVersionUID = 1;

    public PropertyException(String message) {
        super(message);
    }
}
