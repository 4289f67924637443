package org.gammafold.cli.internal.output;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** Maps values to a stretch of a chart, between round ends. */
record Axis(BigDecimal low, BigDecimal high, BigDecimal step, double start, double end) {

    static Axis spanning(DoubleSummaryStatistics values, double start, double end) {
        double span = values.getMax() > values.getMin()
                ? values.getMax() - values.getMin()
                : Math.max(1, values.getMax() / 10);
        int exponent = (int) Math.floor(Math.log10(span / 6));
        BigDecimal step = Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
                .filter(candidate -> span / candidate.doubleValue() <= 6.001)
                .findFirst()
                .orElseThrow();
        long first = Math.max(0, (long) Math.ceil(values.getMin() / step.doubleValue()) - 1);
        long last = (long) Math.floor(values.getMax() / step.doubleValue()) + 1;
        return new Axis(
                step.multiply(BigDecimal.valueOf(first)), step.multiply(BigDecimal.valueOf(last)), step, start, end);
    }

    List<BigDecimal> ticks() {
        return Stream.iterate(low, tick -> tick.compareTo(high) <= 0, step::add).toList();
    }

    long position(double value) {
        double share = (value - low.doubleValue()) / high.subtract(low).doubleValue();
        return Math.round(start + Math.max(0, Math.min(1, share)) * (end - start));
    }
}
