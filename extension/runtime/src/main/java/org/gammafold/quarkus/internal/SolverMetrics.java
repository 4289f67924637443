package org.gammafold.quarkus.internal;

import io.quarkus.runtime.metrics.MetricsFactory;
import io.quarkus.runtime.metrics.MetricsFactory.MetricBuilder;
import io.quarkus.runtime.metrics.MetricsFactory.TimeRecorder;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import org.gammafold.timefold.RobustResult;

/** The meters of the robust solvers. It goes through Quarkus's facade, and so does nothing without Micrometer. */
public final class SolverMetrics {

    private final Map<String, Meters> bySolver = new ConcurrentHashMap<>();

    SolverMetrics() {}

    void register(MetricsFactory factory, Collection<String> solvers) {
        solvers.forEach(solver -> bySolver.put(solver, new Meters(factory, solver)));
    }

    void record(String solver, RobustResult<?> result) {
        Meters meters = bySolver.get(solver);
        if (meters != null) {
            meters.record(result);
        }
    }

    private static final class Meters {

        private final Map<RobustResult.Status, TimeRecorder> solves = new EnumMap<>(RobustResult.Status.class);
        private final LongAdder calls = new LongAdder();
        private final LongAdder pruned = new LongAdder();
        private volatile double nominalCost = Double.NaN;
        private volatile double worstCost = Double.NaN;

        Meters(MetricsFactory factory, String solver) {
            for (var status : RobustResult.Status.values()) {
                solves.put(
                        status,
                        meter(factory, solver, "solves", "Finished solves and the time they took")
                                .tag("status", status.name().toLowerCase(Locale.ROOT))
                                .buildTimer());
            }
            meter(factory, solver, "oracle.calls", "Nominal subproblems solved").buildCounter(calls, LongAdder::sum);
            meter(factory, solver, "oracle.pruned", "Nominal subproblems passed over")
                    .buildCounter(pruned, LongAdder::sum);
            meter(factory, solver, "cost.nominal", "The latest plan's cost as planned")
                    .buildGauge(this, self -> self.nominalCost);
            meter(factory, solver, "cost.worst", "The latest plan's worst-case cost")
                    .buildGauge(this, self -> self.worstCost);
        }

        private static MetricBuilder meter(MetricsFactory factory, String solver, String name, String description) {
            return factory.builder("gammafold." + name).description(description).tag("solver", solver);
        }

        void record(RobustResult<?> result) {
            Objects.requireNonNull(solves.get(result.status())).update(result.elapsed());
            calls.add(result.oracleCalls());
            pruned.add(result.oracleCallsPruned());
            nominalCost = (double) result.report().nominalCost();
            worstCost = (double) result.report().worstCost();
        }
    }
}
