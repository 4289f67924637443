package org.gammafold.models.assignment;

import java.util.Optional;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.models.assignment.internal.BatchMoves;
import org.gammafold.models.assignment.internal.BatchSearch;
import org.gammafold.models.assignment.internal.problem.Permutations;
import org.gammafold.models.assignment.internal.problem.TaskData;
import org.gammafold.models.assignment.internal.proof.MatchingProof;
import org.gammafold.models.assignment.internal.search.AssignmentAnnealer;
import org.gammafold.models.assignment.internal.search.FacilitySwaps;
import org.gammafold.models.assignment.internal.search.TaskExchanges;
import org.gammafold.timefold.internal.context.SolveContext;

/** The models' move factories. Timefold needs them public, and this class keeps them out of the API all the same. */
final class AssignmentMoves {

    private AssignmentMoves() {}

    public static final class Quadratic extends BatchMoves<QuadraticAssignment> {

        public Quadratic() {
            super(
                    "location",
                    QuadraticAssignment::getFacilities,
                    QuadraticAssignment::getLocations,
                    Quadratic::searchFrom);
        }

        private static BatchSearch searchFrom(QuadraticAssignment plan, long seed) {
            int[] start = Permutations.completed(
                    plan.assignment(), plan.getLocations().size());
            return new AssignmentAnnealer(
                    new FacilitySwaps(plan.toArrays(), plan.getRobustness().set(), start), seed);
        }
    }

    public static final class Tasks extends BatchMoves<TaskAssignment> {

        public Tasks() {
            super("agent", TaskAssignment::getTasks, TaskAssignment::getAgents, Tasks::searchFrom);
        }

        private static BatchSearch searchFrom(TaskAssignment plan, long seed) {
            TaskData data = plan.toArrays();
            UncertaintySet costs = plan.getRobustness().set(TaskAssignment.COST_BUDGET);
            UncertaintySet loads = plan.getRobustness().set(TaskAssignment.LOAD_BUDGET);
            Optional<BatchSearch> matchings = MatchingProof.suits(data)
                    ? new MatchingProof(data, 1, SolveContext.current()::isOver).asSearch(plan.assignment(), costs)
                    : Optional.empty();
            return matchings.orElseGet(
                    () -> new AssignmentAnnealer(new TaskExchanges(data, costs, loads, plan.assignment()), seed));
        }
    }
}
