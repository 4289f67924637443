package org.gammafold.demo.sheet;

import java.text.Normalizer;
import java.util.List;

/**
 * A row that is not empty.
 *
 * @param number its place in the file, from 1, as a spreadsheet shows it
 */
public record Row(int number, List<String> cells) {

    public Row {
        cells = cells.stream().map(Row::clean).toList();
    }

    /** The text of a cell; empty past the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last that is filled. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    private static String clean(String cell) {
        boolean plain = cell.chars().allMatch(character -> character >= ' ' && character < 127);
        return plain
                ? cell.strip()
                : Normalizer.normalize(cell, Normalizer.Form.NFC)
                        .replaceAll("[\\u200B\\uFEFF]", "")
                        .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                        .strip();
    }
}
