package org.gammafold.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.gammafold.core.Deadline;

/**
 * What a command has of its user.
 *
 * @param out for the result alone
 * @param err for progress, notes and faults
 * @param interactive whether a person is watching {@code err}
 * @param stop stopped when the user has waited long enough
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Deadline stop) {

    static Charset charset() {
        return Charset.forName(System.getProperty("native.encoding"));
    }
}
