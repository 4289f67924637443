package org.gammafold.exact.linear;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Writes a model in the LP file format. */
final class LpFormat {

    private static final int NAME_LENGTH = 40;
    private static final int LINE_LENGTH = 120;
    /** Readers differ on constants and on empty sums, so both are written with a variable that is fixed at 1. */
    private static final String ONE = "one";

    private final List<Variable> variables;
    private final StringBuilder text = new StringBuilder();
    private int lineStart;

    LpFormat(List<Variable> variables) {
        this.variables = variables;
    }

    String write(Expression objective, List<Row> rows) {
        line("Minimize");
        text.append(" cost:");
        objective.coefficients().forEach((variable, coefficient) -> term(coefficient, name(variable)));
        term(objective.constant(), ONE);
        line("");
        line("Subject To");
        for (Row row : rows) {
            text.append(" row").append(row.index()).append(':');
            sum(row.coefficients());
            String sense =
                    switch (row.sense()) {
                        case AT_MOST -> " <= ";
                        case AT_LEAST -> " >= ";
                        case EQUAL -> " = ";
                    };
            line(sense + number(row.limit()));
        }
        line("Bounds");
        line(" " + ONE + " = 1");
        variables.forEach(it -> line(" " + number(it.lower()) + " <= " + name(it) + " <= " + number(it.upper())));
        if (variables.stream().anyMatch(Variable::isInteger)) {
            line("Generals");
            variables.stream().filter(Variable::isInteger).forEach(variable -> line(" " + name(variable)));
        }
        line("End");
        return text.toString();
    }

    private void sum(Map<Variable, Double> coefficients) {
        coefficients.forEach((variable, coefficient) -> term(coefficient, name(variable)));
        if (coefficients.isEmpty()) {
            term(0, ONE);
        }
    }

    private void term(double coefficient, String name) {
        if (text.length() - lineStart > LINE_LENGTH) {
            line("");
        }
        text.append(coefficient < 0 ? " - " : " + ")
                .append(number(Math.abs(coefficient)))
                .append(' ')
                .append(name);
    }

    private void line(String end) {
        text.append(end).append('\n');
        lineStart = text.length();
    }

    /** The prefix makes a name unique, and keeps it from being read as a number or a keyword. */
    private static String name(Variable variable) {
        String plain = variable.name().replaceAll("[^A-Za-z0-9]+", "_");
        return "x" + variable.index() + "_" + plain.substring(0, Math.min(plain.length(), NAME_LENGTH));
    }

    private static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
