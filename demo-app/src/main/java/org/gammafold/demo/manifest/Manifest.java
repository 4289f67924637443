package org.gammafold.demo.manifest;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.gammafold.demo.day.Trip;
import org.jspecify.annotations.Nullable;

/**
 * What was read from a trip list. A row with a problem gives no trip.
 *
 * @param columns those of the longest sheet
 * @param notes what had to be assumed, the important fields that were not found, and the unused columns that look important
 * @param dateOrderNeeded whether dates are left out because they can be read in two ways
 * @param encoding how the text was decoded; null for a workbook
 * @param layout names the header row, so that choices can be remembered for it
 * @param choices those that were applied: the remembered ones, and those of the request
 */
public record Manifest(
        List<Trip> trips,
        List<Problem> problems,
        List<Column> columns,
        List<String> notes,
        boolean dateOrderNeeded,
        @Nullable String encoding,
        List<Question> questions,
        List<UnreadRow> leftOut,
        String layout,
        Choices choices) {
    /** A fault in a row, and in one of its columns if that can be told. Only a workbook has a sheet. */
    public record Problem(
            int row,
            @Nullable String column,
            String message,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String sheet) {}

    /** A column of the file, and what it is read as. */
    public record Column(String header, @Nullable Field field) {}

    /** A word for a mobility or a status that is not known, with the number of rows that have it. */
    public record Question(Field field, String word, int rows, List<String> answers) {}

    /** A row that gave no trip, with the cells that were read, to be mended. */
    public record UnreadRow(
            String sheet, int row, String trip, String patient, String reason, Map<Field, String> cells) {}
}
