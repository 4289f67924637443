package org.gammafold.cli.internal.input;

import java.util.ArrayList;
import java.util.List;

/** A section of a VRPLIB file with one row for each node, in any order. */
final class NodeSection {

    private final String name;
    private final String[] columns;
    private final List<Line> rows = new ArrayList<>();
    private final SectionEnd end;

    NodeSection(Lines lines, String name, String... columns) {
        this.name = name;
        this.columns = columns;
        end = SectionEnd.after(lines, row -> {
            if (rows.size() > RoutingInstance.MAX_CUSTOMERS) {
                throw row.fault("There are more customers than the limit of " + RoutingInstance.MAX_CUSTOMERS + ".");
            }
            rows.add(row);
        });
    }

    /** The values of each node's row, with the depot's first. */
    Value[][] byNode(int size) {
        if (rows.size() > size) {
            throw rows.get(size).fault("%s has more rows than the %d that DIMENSION says.".formatted(name, size));
        }
        var values = new Value[size][];
        for (Line line : rows) {
            List<Value> row = line.words(columns);
            long node = row.get(0).whole("node");
            if (node < 1 || node > size || values[(int) node - 1] != null) {
                throw row.get(0).fault("node", "must be from 1 to " + size + ", and occur once in " + name);
            }
            values[(int) node - 1] = row.toArray(Value[]::new);
        }
        if (rows.size() < size) {
            throw end.tooShort("after %d of the %d rows of %s".formatted(rows.size(), size, name));
        }
        return values;
    }
}
