package org.gammafold.demo.manifest;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A trip list, and how to read it.
 *
 * @param file CSV or XLSX; Base64 in JSON
 * @param encoding of a text file; null to detect it
 */
@SuppressWarnings("ArrayRecordComponent")
public record ImportRequest(
        byte[] file, Choices choices, @Nullable String encoding, List<Mend> mends) {
    /** Values to take in place of those in a row. The sheet's name is empty for a text file. */
    public record Mend(String sheet, int row, Map<Field, String> cells) {
        public Mend {
            sheet = Objects.requireNonNullElse(sheet, "");
            Fields.required(cells, "cells of the mended row " + row);
        }
    }

    public ImportRequest {
        file = Objects.requireNonNullElse(file, new byte[0]);
        choices = Objects.requireNonNullElse(choices, Choices.NONE);
        mends = Fields.list(mends, "mends");
        Limits.check(mends.size(), Limits.TRIPS, "mended rows");
    }

    Map<Field, String> mendOf(String sheet, int row) {
        return mends.stream()
                .filter(mend -> mend.row == row && mend.sheet.equals(sheet))
                .map(Mend::cells)
                .reduce((first, last) -> last)
                .orElse(Map.of());
    }
}
