package org.gammafold.demo.day;

import com.google.errorprone.annotations.FormatMethod;

/** A request that cannot be met. The message is for the user and may quote patient data, so it is never logged. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Why a request is refused. */
    public enum Reason {
        INVALID,
        NOT_FOUND,
        VERSION_MISSING,
        OUTDATED,
        CONFLICT,
        TOO_LARGE,
        BUSY
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    /** Bad input, with a message in the form of {@link String#format}. */
    @FormatMethod
    public static Refusal invalid(String format, Object... values) {
        return new Refusal(Reason.INVALID, format.formatted(values));
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
