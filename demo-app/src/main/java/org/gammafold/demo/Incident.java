package org.gammafold.demo;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.sql.SQLException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.UUID;
import org.jboss.logging.Logger;

/** Logs a fault of the app by its types and stack frames alone. Messages are left out, since any library may quote patient data in them. */
public final class Incident {

    private static final Logger LOG = Logger.getLogger(Incident.class);

    private Incident() {}

    /** Returns what to tell the user. */
    @CanIgnoreReturnValue
    public static String log(Throwable fault) {
        String id = UUID.randomUUID().toString().substring(0, 8);
        LOG.error("Incident " + id + describe(fault));
        return "The app failed at this. Its log has the details under incident " + id + ".";
    }

    static String describe(Throwable fault) {
        var text = new StringBuilder();
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Throwable cause = fault; cause != null && seen.add(cause); cause = cause.getCause()) {
            text.append('\n').append(cause.getClass().getName());
            if (cause instanceof SQLException sql) {
                text.append(", SQL state ").append(sql.getSQLState());
            }
            for (StackTraceElement frame : cause.getStackTrace()) {
                text.append("\n\tat ").append(frame);
            }
        }
        return text.toString();
    }
}
