package org.gammafold.demo.manifest;

import java.util.List;
import org.gammafold.demo.day.Trip;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a trip list. A row with a problem gives no trip.
 *
 * @param notes what had to be assumed
 * @param dateOrderNeeded whether dates are left out because they can be read in two ways
 * @param encoding how the text was decoded; null for a workbook
 */
public record Manifest(
        List<Trip> trips,
        List<Problem> problems,
        List<Column> columns,
        List<String> notes,
        boolean dateOrderNeeded,
        @Nullable String encoding) {

    /** A fault in a row, and in one of its columns if that can be told. */
    public record Problem(int row, @Nullable String column, String message) {}

    /** A column of the file, and what it is read as. */
    public record Column(String header, @Nullable Field field) {}
}
