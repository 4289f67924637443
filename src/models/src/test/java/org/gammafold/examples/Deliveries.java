package org.gammafold.examples;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RouteModel;

/** A user's own routing classes, in which every order must be on a route. */
@PlanningSolution
public class Deliveries {

    @PlanningEntityCollectionProperty
    List<Truck> trucks;

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    List<Order> orders;

    @ProblemFactProperty
    Robustness robustness;

    @PlanningScore
    HardSoftLongScore score;

    public List<Truck> getTrucks() {
        return trucks;
    }

    public List<Order> getOrders() {
        return orders;
    }

    public Robustness getRobustness() {
        return robustness;
    }

    public HardSoftLongScore getScore() {
        return score;
    }

    public static RouteModel.Builder<Truck, Order, Place> builder() {
        return RouteModel.builder(
                        Truck.class, Order.class, Truck::getOrders, Truck::getDepot, Order::getPlace, Place::minutesTo)
                .window(Order::getOpens, Order::getCloses)
                .service(order -> 10)
                .travelDelay((from, to) -> from.minutesTo(to) / 2);
    }

    /** A day on which every fourth order is hazardous, and every third truck has a licence for that. */
    public static Deliveries random(int orderCount, int truckCount, int gamma, long seed) {
        var random = new Random(seed);
        var day = new Deliveries();
        day.robustness = Robustness.gamma(gamma);
        day.trucks = new ArrayList<>();
        day.orders = new ArrayList<>();
        for (int i = 0; i < truckCount; i++) {
            day.trucks.add(new Truck());
            day.trucks.get(i).licensed = i % 3 == 2;
        }
        for (int i = 0; i < orderCount; i++) {
            var order = new Order();
            order.id = i;
            order.place = new Place(random.nextInt(-40, 40), random.nextInt(-40, 40));
            order.opens = random.nextInt(60, 400);
            order.closes = order.opens + 60;
            order.hazardous = i % 4 == 0;
            day.orders.add(order);
        }
        return day;
    }

    public record Place(int x, int y) {

        public long minutesTo(Place other) {
            return Math.round(Math.hypot(x - other.x, y - other.y));
        }
    }

    @PlanningEntity
    public static class Truck {

        @PlanningListVariable
        List<Order> orders = new ArrayList<>();

        @PlanningPin
        public boolean pinned;

        @PlanningPinToIndex
        public int done;

        public boolean licensed;

        public List<Order> getOrders() {
            return orders;
        }

        public Place getDepot() {
            return new Place(0, 0);
        }
    }

    @PlanningEntity
    public static class Order {

        @PlanningId
        Integer id;

        @InverseRelationShadowVariable(sourceVariableName = "orders")
        public Truck truck;

        Place place;
        long opens;
        public long closes;
        public boolean hazardous;

        public Place getPlace() {
            return place;
        }

        public long getOpens() {
            return opens;
        }

        public long getCloses() {
            return closes;
        }
    }
}
