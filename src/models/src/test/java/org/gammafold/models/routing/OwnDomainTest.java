package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;

/** A user's classes, with an int score, shadow variables and no unassigned values, get the route constraints as they are. */
class OwnDomainTest {

    static final RouteModel<Truck, Customer> MODEL = RouteModel.builder(
                    Truck.class,
                    Customer.class,
                    Truck::getCustomers,
                    Truck::getDepot,
                    Customer::getPlace,
                    Place::minutesTo)
            .window(Customer::getOpens, Customer::getCloses)
            .travelDelay((from, to) -> from.minutesTo(to) / 2)
            .build();

    static final Routing<Day, Truck, Customer> ROUTING =
            MODEL.forPlans(RouteGoal.DISTANCE, Day::getTrucks, Day::getCustomers, Day::getRobustness);

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            RouteConstraints<Truck, Customer> routes = MODEL.constraints(factory);
            return new Constraint[] {
                routes.timeWindows().penalize(HardSoftScore.ONE_HARD).asConstraint("Time windows"),
                routes.distance().penalize(HardSoftScore.ONE_SOFT).asConstraint("Distance"),
                rivalsApart(factory)
            };
        }

        private static Constraint rivalsApart(ConstraintFactory factory) {
            return factory.forEach(Customer.class)
                    .filter(customer -> customer.rival && customer.previous != null && customer.previous.rival)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Rivals apart");
        }
    }

    public static class Moves extends RouteMoves<Day> {
        public Moves() {
            super(ROUTING);
        }
    }

    private static SolverConfig config(long moves) {
        return new SolverConfig()
                .withSolutionClass(Day.class)
                .withEntityClasses(Truck.class, Customer.class)
                .withConstraintProviderClass(Rules.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    private static Day day(int gamma) {
        var day = new Day();
        day.robustness = Robustness.gamma(gamma);
        day.trucks = List.of(new Truck(), new Truck());
        day.customers = List.of(new Customer(10, 15), new Customer(-10, 32), new Customer(-20, 90));
        return day;
    }

    private static long trucksUsed(Day day) {
        return day.trucks.stream().filter(truck -> !truck.customers.isEmpty()).count();
    }

    @Test
    void gammaChangesThePlanUnderDefaultMoves() {
        RobustSolver<Day> solver = RobustSolver.create(config(300));
        Day ordinary = day(0);
        ordinary.trucks = List.of(new Truck());
        Day planned = solver.solve(ordinary).plan();

        assertThat(planned.score.isFeasible()).isTrue();
        assertThat(solver.report(planned, Robustness.gamma(1)).feasible()).isFalse();
        assertThat(trucksUsed(solver.solve(day(1)).plan())).isEqualTo(2);
    }

    @Test
    void theTunedSearchKeepsShadowVariablesRight() {
        Day plan = RobustSolver.<Day>create(config(5).withPhaseList(RouteMoves.phases(Moves.class)))
                .solve(day(1))
                .plan();

        assertThat(plan.score).isEqualTo(HardSoftScore.ofSoft(-60));
        assertThat(plan.customers).allMatch(customer -> customer.truck.customers.contains(customer));
    }

    @Test
    void aVisitThatFitsNowhereIsStillAssigned() {
        Day plan = RobustSolver.<Day>create(config(5).withPhaseList(RouteMoves.phases(Moves.class)))
                .solve(tooEarly())
                .plan();

        assertThat(plan.score.isFeasible()).isFalse();
        assertThat(ROUTING.report(plan).unserved()).isEmpty();
        assertThat(ROUTING.obstacles(plan)).extracting(Obstacle::visit).containsExactly(plan.customers.get(0));
    }

    private static Day tooEarly() {
        Day day = day(1);
        day.customers.get(0).closes = 12;
        return day;
    }

    @Test
    void singleMovesAreJudgedByTheUsersOwnConstraintsToo() {
        Day day = day(0);
        day.customers.get(1).rival = true;
        day.customers.get(2).rival = true;
        SolverConfig config = config(300)
                .withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig().withMoveSelectorConfig(RouteMoves.selector(Moves.class)));

        Day plan = RobustSolver.<Day>create(config).solve(day).plan();

        assertThat(plan.score).isEqualTo(HardSoftScore.ofSoft(-80));
    }

    record Place(int position) {
        long minutesTo(Place other) {
            return Math.abs(position - other.position);
        }
    }

    @PlanningEntity
    public static class Truck {
        @PlanningListVariable
        List<Customer> customers = new ArrayList<>();

        List<Customer> getCustomers() {
            return customers;
        }

        Place getDepot() {
            return new Place(0);
        }
    }

    @PlanningEntity
    public static class Customer {
        Place place;
        long closes;
        boolean rival;

        @InverseRelationShadowVariable(sourceVariableName = "customers")
        Truck truck;

        @PreviousElementShadowVariable(sourceVariableName = "customers")
        Customer previous;

        public Customer() {}

        Customer(int position, long closes) {
            place = new Place(position);
            this.closes = closes;
        }

        Place getPlace() {
            return place;
        }

        long getOpens() {
            return 0;
        }

        long getCloses() {
            return closes;
        }
    }

    @PlanningSolution
    public static class Day {
        @PlanningEntityCollectionProperty
        List<Truck> trucks;

        @PlanningEntityCollectionProperty
        @ValueRangeProvider
        List<Customer> customers;

        @ProblemFactProperty
        Robustness robustness;

        @PlanningScore
        HardSoftScore score;

        List<Truck> getTrucks() {
            return trucks;
        }

        List<Customer> getCustomers() {
            return customers;
        }

        Robustness getRobustness() {
            return robustness;
        }
    }
}
