package org.gammafold.exact.linear;

/** The back end that was asked for is not on the class path, or cannot run. The message says how to mend it. */
public final class BackendUnavailableException extends IllegalStateException {

    private static final long serialVersionUID = 1L;

    BackendUnavailableException(String message) {
        super(message);
    }
}
