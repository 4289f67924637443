package org.gammafold.cli.internal.input;

/** A file or an option that cannot be used. The message is meant for the user: the value, its place and the mend. */
public final class BadInputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
