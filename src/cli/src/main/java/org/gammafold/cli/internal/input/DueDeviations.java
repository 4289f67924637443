package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a CSV file of {@code customer,deviation}: by how much each customer's due time may be earlier. */
public final class DueDeviations {

    private static final List<CsvTable.Column> COLUMNS = List.of(
            CsvTable.Column.of("customer", "customers", "custno", "customerid", "id"),
            CsvTable.Column.of("deviation", "deviations"));

    private DueDeviations() {}

    /** The deviations in steps of the unit, by customer number. Rows beyond the last customer are checked and left out. */
    public static Map<Integer, Long> read(Path file, int customers, Unit unit) {
        var deviations = new TreeMap<Integer, Long>();
        var lineOf = new HashMap<Long, Integer>();
        CsvTable.read(file, COLUMNS, row -> {
            Value cell = row.get(0);
            long customer = cell.whole("customer");
            long deviation = row.get(1).steps("deviation", unit);
            Integer earlier = lineOf.put(customer, cell.line().number());
            if (earlier != null) {
                throw cell.fault("customer", "already has a row, in line " + earlier + ". Keep one");
            }
            if (customer == 0 && deviation > 0) {
                throw cell.fault("customer", "is the depot. Customers count from 1");
            }
            if (customer >= 1 && customer <= customers) {
                deviations.put((int) customer, deviation);
            }
        });
        return deviations;
    }
}
