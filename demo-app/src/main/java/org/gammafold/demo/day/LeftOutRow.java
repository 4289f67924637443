package org.gammafold.demo.day;

/**
 * A row of an imported list that gave no trip. The day keeps it in sight until a trip with its id arrives or it is dismissed.
 *
 * @param list the name of the file, and of the sheet in a workbook
 * @param trip the id in the row; empty if it has none that can be trusted
 */
public record LeftOutRow(String list, int row, String trip, String patient, String reason) {
    public LeftOutRow {
        list = Fields.cut(list, 200);
        trip = Fields.cut(trip, 60);
        patient = Fields.cut(patient, 120);
        reason = Fields.cut(reason, 600);
    }
}
