package org.gammafold.models.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.gammafold.examples.Deliveries;
import org.gammafold.examples.Deliveries.Order;
import org.gammafold.examples.Deliveries.Truck;
import org.gammafold.examples.HazardousGoods;
import org.junit.jupiter.api.Test;

/** The tuned search under a user's own constraints, rules and pins. */
class OwnConstraintsTest {

    private static final HardSoftLongScore HARD = HardSoftLongScore.ONE_HARD;
    private static final HardSoftLongScore SOFT = HardSoftLongScore.ONE_SOFT;
    private static final RouteModel<Truck, Order> MODEL = Deliveries.builder().build();
    private static final Routing<Deliveries, Truck, Order> ROUTING = routing(MODEL);

    private static final RouteModel<Truck, Order> WITH_RULES = Deliveries.builder()
            .hardRule("Hazardous goods", new HazardousGoods())
            .softRule("Overtime pay", route -> Math.max(0, route.plannedReturn() - 480) / 2)
            .build();

    private static Routing<Deliveries, Truck, Order> routing(RouteModel<Truck, Order> model) {
        return model.forPlans(
                RouteGoal.DISTANCE, Deliveries::getTrucks, Deliveries::getOrders, Deliveries::getRobustness);
    }

    public static class Plain implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            RouteConstraints<Truck, Order> routes = MODEL.constraints(factory);
            return Stream.concat(
                            Stream.of(routes.all(RouteGoal.DISTANCE, HARD, HARD, SOFT.multiply(3))),
                            own(factory, routes))
                    .toArray(Constraint[]::new);
        }

        Stream<Constraint> own(ConstraintFactory factory, RouteConstraints<Truck, Order> routes) {
            return Stream.of();
        }
    }

    public static class Licensed extends Plain {

        @Override
        Stream<Constraint> own(ConstraintFactory factory, RouteConstraints<Truck, Order> routes) {
            return Stream.of(
                    factory.forEach(Order.class)
                            .filter(order -> order.hazardous && !order.truck.licensed)
                            .penalize(HARD)
                            .asConstraint("Licence"),
                    factory.forEach(Truck.class)
                            .filter(truck -> truck.getOrders().size() > 6)
                            .penalize(HARD, truck -> truck.getOrders().size() - 6)
                            .asConstraint("At most six stops"));
        }
    }

    public static class Punctual extends Plain {

        @Override
        Stream<Constraint> own(ConstraintFactory factory, RouteConstraints<Truck, Order> routes) {
            return Stream.of(routes.stopTimes(RouteGoal.DISTANCE)
                    .filter((truck, stop) -> stop.worstStart() > stop.visit().getOpens() + 30)
                    .penalize(HardSoftLongScore.ofSoft(500))
                    .asConstraint("Start within half an hour"));
        }
    }

    public static class Ruled implements ConstraintProvider {

        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return WITH_RULES.constraints(factory).all(RouteGoal.DISTANCE, HARD, HARD, SOFT);
        }
    }

    public static class Moves extends RouteMoves<Deliveries> {

        public Moves() {
            super(ROUTING);
        }
    }

    public static class RuledMoves extends RouteMoves<Deliveries> {

        public RuledMoves() {
            super(routing(WITH_RULES));
        }
    }

    private static SolverConfig defaultMoves(Class<? extends ConstraintProvider> constraints, long moves) {
        return new SolverConfig()
                .withSolutionClass(Deliveries.class)
                .withEntityClasses(Truck.class, Order.class)
                .withConstraintProviderClass(constraints)
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    }

    private static SolverConfig tuned(Class<? extends ConstraintProvider> constraints, long moves) {
        return defaultMoves(constraints, moves)
                .withPhaseList(RouteMoves.phases(constraints == Ruled.class ? RuledMoves.class : Moves.class));
    }

    @Test
    void hardConstraintsSteerTheSearch() {
        Deliveries plan = Searches.solve(tuned(Licensed.class, 60), Deliveries.random(40, 9, 1, 1), true);
        Deliveries plain = Searches.solve(defaultMoves(Licensed.class, 30_000), Deliveries.random(40, 9, 1, 1), false);

        assertThat(plan.getScore().isFeasible()).isTrue();
        assertThat(plan.getScore()).isGreaterThan(plain.getScore());
    }

    @Test
    void aSoftConstraintOnWorstTimesSteersTheSearch() {
        ToLongFunction<Deliveries> unpunctual = plan -> ROUTING.report(plan).routes().stream()
                .flatMap(route -> route.stops().stream())
                .filter(stop -> stop.worstStart() > stop.visit().getOpens() + 30)
                .count();

        assertThat(unpunctual.applyAsLong(
                        Searches.solve(tuned(Plain.class, 10), Deliveries.random(20, 9, 1, 2), false)))
                .isGreaterThan(2);
        SolverConfig asserted = tuned(Punctual.class, 20).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        assertThat(unpunctual.applyAsLong(Searches.solve(asserted, Deliveries.random(20, 9, 1, 2), true)))
                .isZero();
    }

    @Test
    void aRuleInOneFileNeedsNoHelpFromTheScore() {
        Deliveries plan = Searches.solve(tuned(Ruled.class, 20), Deliveries.random(40, 9, 1, 1), false);

        assertThat(plan.getScore().isFeasible()).isTrue();
        assertThat(ROUTING.report(plan).routes())
                .allSatisfy(route -> assertThat(route.stops())
                        .noneMatch(stop ->
                                stop.visit().hazardous && (!route.vehicle().licensed || stop.worstStart() > 420)));
    }

    @Test
    void aGammaThatCannotBeMetStillGivesAPlanThatIsOnTimeAsPlanned() {
        assertThat(Searches.solve(tuned(Plain.class, 40), Deliveries.random(40, 5, 0, 3), false)
                        .getScore()
                        .isFeasible())
                .isTrue();

        Deliveries plan = Searches.solve(tuned(Plain.class, 60), Deliveries.random(40, 5, 6, 3), false);
        Deliveries plain = Searches.solve(defaultMoves(Plain.class, 30_000), Deliveries.random(40, 5, 6, 3), false);

        assertThat(plan.getScore().hardScore()).isBetween(plain.getScore().hardScore(), -1L);
        assertThat(ROUTING.report(plan).plannedLateness()).isZero();
        assertThat(ROUTING.report(plan).protection()).isBetween(0, 5);
    }

    @Test
    void pinsAreHonouredWithoutBeingDeclared() {
        Deliveries day = Deliveries.random(20, 6, 1, 4);
        List<Order> orders = day.getOrders();
        day.getTrucks().get(0).getOrders().add(orders.get(0));
        day.getTrucks().get(0).pinned = true;
        day.getTrucks().get(1).getOrders().addAll(orders.subList(1, 4));
        day.getTrucks().get(1).done = 2;
        day.getTrucks().get(2).pinned = true;

        Deliveries plan =
                Searches.solve(tuned(Plain.class, 10).withEnvironmentMode(EnvironmentMode.FULL_ASSERT), day, false);

        assertThat(plan.getTrucks().get(0).getOrders())
                .containsExactly(plan.getOrders().get(0));
        assertThat(plan.getTrucks().get(1).getOrders())
                .startsWith(plan.getOrders().get(1), plan.getOrders().get(2));
        assertThat(plan.getTrucks().get(2).getOrders()).isEmpty();
        assertThat(ROUTING.report(plan).unserved()).isEmpty();
    }
}
