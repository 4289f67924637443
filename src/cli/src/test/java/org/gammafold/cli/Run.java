package org.gammafold.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;

/** One command, run in this process. */
record Run(int status, String out, String err) {

    /** The words, in which examples/ is the repository's, and then further arguments as they are. */
    static Run of(String words, Object... further) {
        return of(false, Deadline.none(), words, further);
    }

    static Run of(boolean interactive, Deadline stop, String words, Object... further) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] args = Stream.concat(
                        Arrays.stream(words.replace("examples/", "../../examples/")
                                        .split(" "))
                                .filter(word -> !word.isEmpty()),
                        Arrays.stream(further).map(String::valueOf))
                .toArray(String[]::new);
        int status =
                Gammafold.run(new Terminal(new PrintWriter(out), new PrintWriter(err, true), interactive, stop), args);
        return new Run(status, out.toString(), err.toString());
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Standard output is no JSON: " + this, e);
        }
    }

    JsonNode result(int index) {
        return json().required("results").required(index);
    }
}
