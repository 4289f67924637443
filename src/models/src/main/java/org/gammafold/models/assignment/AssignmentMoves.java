package org.gammafold.models.assignment;

import java.util.List;
import org.gammafold.models.assignment.internal.BatchMoves;
import org.gammafold.models.assignment.internal.BatchSearch;
import org.gammafold.models.assignment.internal.QuadraticAnnealing;
import org.gammafold.models.assignment.internal.QuadraticData;
import org.gammafold.models.assignment.internal.TaskAnnealing;

/** The models' move factories. Timefold needs them public, and this class keeps them out of the API all the same. */
final class AssignmentMoves {

    private AssignmentMoves() {}

    public static final class Quadratic extends BatchMoves<QuadraticAssignment, Facility, Location> {

        public Quadratic() {
            super("location", Facility::getLocation, Facility::setLocation);
        }

        @Override
        protected BatchSearch searchFrom(QuadraticAssignment plan, long seed) {
            QuadraticData data = plan.toArrays();
            return new QuadraticAnnealing(data, plan.getRobustness().set(), data.completed(plan.assignment()), seed);
        }

        @Override
        protected List<Facility> entities(QuadraticAssignment plan) {
            return plan.getFacilities();
        }

        @Override
        protected List<Location> values(QuadraticAssignment plan) {
            return plan.getLocations();
        }
    }

    public static final class Tasks extends BatchMoves<TaskAssignment, Task, Agent> {

        public Tasks() {
            super("agent", Task::getAgent, Task::setAgent);
        }

        @Override
        protected BatchSearch searchFrom(TaskAssignment plan, long seed) {
            return new TaskAnnealing(
                    plan.toArrays(),
                    plan.getRobustness().set(TaskAssignment.COST_BUDGET),
                    plan.getRobustness().set(TaskAssignment.LOAD_BUDGET),
                    plan.assignment(),
                    seed);
        }

        @Override
        protected List<Task> entities(TaskAssignment plan) {
            return plan.getTasks();
        }

        @Override
        protected List<Agent> values(TaskAssignment plan) {
            return plan.getAgents();
        }
    }
}
