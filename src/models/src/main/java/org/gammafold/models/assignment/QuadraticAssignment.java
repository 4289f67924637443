package org.gammafold.models.assignment;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.gammafold.core.Robustness;
import org.gammafold.models.assignment.internal.problem.QuadraticData;
import org.jspecify.annotations.Nullable;

/**
 * Places each facility at a location of its own, so that the flows times the distances add up to the least in the worst
 * case. Each ordered pair of facilities with a flow or a deviation is one uncertain term.
 *
 * @see Assignments#quadraticSolver
 */
@PlanningSolution
public final class QuadraticAssignment {

    @PlanningEntityCollectionProperty
    private List<Facility> facilities = List.of();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    private List<Location> locations = List.of();

    @ProblemFactCollectionProperty
    private List<Flow> flows = List.of();

    @ProblemFactProperty
    private Robustness robustness = Robustness.gamma(0);

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** For Timefold's cloner. */
    QuadraticAssignment() {}

    /**
     * A problem in which facility i starts at location i. The matrices are square and hold numbers of 0 or more. They need
     * not be symmetric, and their diagonals count.
     *
     * @param flow from each facility to each
     * @param flowDeviation by how much each flow can grow
     * @param distance from each location to each; there may be more locations than facilities
     */
    public static QuadraticAssignment of(
            long[][] flow, long[][] flowDeviation, long[][] distance, Robustness robustness) {
        int size = flow.length;
        long[][] amounts = Matrices.copy("flow", flow, size, size);
        long[][] deviations = Matrices.copy("flow deviation", flowDeviation, size, size);
        long[][] distances = Matrices.copy("distance", distance, distance.length, distance.length);
        if (distances.length < size) {
            throw new IllegalArgumentException("There are %d facilities but only %d locations. Each needs its own."
                    .formatted(size, distances.length));
        }
        double longest =
                Arrays.stream(distances).mapToDouble(Matrices::largest).max().orElse(0);
        Matrices.requireInRange("cost", (Matrices.sum(amounts) + Matrices.sum(deviations)) * Math.max(1, longest));
        var problem = new QuadraticAssignment();
        problem.robustness = robustness;
        problem.locations = IntStream.range(0, distances.length)
                .mapToObj(index -> new Location(index, distances[index]))
                .toList();
        problem.facilities = IntStream.range(0, size)
                .mapToObj(index -> new Facility(index, problem.locations.get(index)))
                .toList();
        problem.flows = new ArrayList<>();
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                if (amounts[from][to] > 0 || deviations[from][to] > 0) {
                    problem.flows.add(new Flow(from, to, amounts[from][to], deviations[from][to]));
                }
            }
        }
        return problem;
    }

    /** The facilities, by index. */
    public List<Facility> getFacilities() {
        return Collections.unmodifiableList(facilities);
    }

    /** The locations, by index. */
    public List<Location> getLocations() {
        return Collections.unmodifiableList(locations);
    }

    /** The flows that have an amount or a deviation. */
    public List<Flow> getFlows() {
        return Collections.unmodifiableList(flows);
    }

    /** How many flows may grow at once. */
    public Robustness getRobustness() {
        return robustness;
    }

    /** The pairs of facilities that share a location as the hard score, and the worst cost as the soft; null until scored. */
    public @Nullable HardSoftLongScore getScore() {
        return score;
    }

    /** For each facility, the index of its location, or −1 if it has none. */
    public int[] assignment() {
        return facilities.stream()
                .map(Facility::getLocation)
                .mapToInt(location -> location == null ? -1 : location.index())
                .toArray();
    }

    QuadraticData toArrays() {
        int size = locations.size();
        var amounts = new long[size][size];
        var deviations = new long[size][size];
        for (Flow flow : flows) {
            amounts[flow.from()][flow.to()] = flow.amount();
            deviations[flow.from()][flow.to()] = flow.deviation();
        }
        long[][] distances = locations.stream()
                .map(origin -> locations.stream().mapToLong(origin::distanceTo).toArray())
                .toArray(long[][]::new);
        return new QuadraticData(amounts, deviations, distances);
    }
}
