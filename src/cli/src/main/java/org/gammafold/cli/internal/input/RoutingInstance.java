package org.gammafold.cli.internal.input;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A routing file. Node 0 is the depot. Distances and times are in steps of its unit.
 *
 * @param capacity of each vehicle, or {@link #UNLIMITED}
 * @param mapped whether the nodes have coordinates; if not, all are at the origin
 * @param notes what the user should know about how the file was read
 * @param rides null unless it is a dial-a-ride file, in which a customer is a ride and the capacity counts seats
 */
public record RoutingInstance(
        int vehicles,
        long capacity,
        List<Node> nodes,
        Travel travel,
        Unit unit,
        boolean mapped,
        List<String> notes,
        @Nullable Rides rides) {

    /** The most vehicles in a file. No more are used than there are customers. */
    public static final int MAX_VEHICLES = 1_000_000;

    /** The most customers in a file. */
    public static final int MAX_CUSTOMERS = 100_000;

    /** The capacity in a file that gives none. */
    public static final long UNLIMITED = 1_000_000_000_000_000L;

    public RoutingInstance {
        nodes = List.copyOf(nodes);
        notes = List.copyOf(notes);
    }

    public static RoutingInstance read(Path file) {
        return read(file, Precision.OF_THE_FILE);
    }

    /** Reads the Solomon, the VRPLIB or Cordeau's layout, whichever the content shows. */
    public static RoutingInstance read(Path file, Precision precision) {
        return Lines.read(file, lines -> {
            for (Line line = lines.peek(); line != null; line = lines.peek()) {
                if (VrplibReader.recognises(line)) {
                    return new VrplibReader(lines).read().instance(precision);
                }
                if (SolomonReader.recognises(line)) {
                    return SolomonReader.read(lines).instance(precision);
                }
                if (CordeauReader.recognises(line)) {
                    return CordeauReader.read(lines).instance(precision);
                }
                if (line.number() > 20) {
                    break;
                }
                lines.next();
            }
            throw new Line(file, 1, "")
                    .fault("This is not the start of a routing file."
                            + " The Solomon layout has a line VEHICLE, the VRPLIB layout lines such as DIMENSION : 101,"
                            + " and Cordeau's a first line of five numbers.");
        });
    }

    /** Whether routes end at their last customer. */
    public boolean open() {
        return travel instanceof OpenTravel;
    }

    /** When vehicles leave: once the depot has opened and loaded them. */
    public long departure() {
        return nodes.get(0).ready() + nodes.get(0).service();
    }

    /** The node at which routes end. */
    public int endDepot() {
        return rides == null ? 0 : rides.endDepot();
    }

    public int customers() {
        return rides == null ? nodes.size() - 1 : rides.taken();
    }

    /** The same instance with only its first customers. */
    public RoutingInstance first(int customers) {
        if (rides != null) {
            var fewer = new Rides(rides.inFile(), customers, rides.longestRoute(), rides.longestRide());
            return new RoutingInstance(vehicles, capacity, nodes, travel, unit, mapped, notes, fewer);
        }
        return new RoutingInstance(
                vehicles, capacity, nodes.subList(0, customers + 1), travel, unit, mapped, notes, null);
    }

    public RoutingInstance withVehicles(int fleet) {
        return new RoutingInstance(fleet, capacity, nodes, travel, unit, mapped, notes, rides);
    }
}
