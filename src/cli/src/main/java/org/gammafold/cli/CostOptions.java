package org.gammafold.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Optional;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.core.risk.Law;
import org.gammafold.models.routing.LateCost;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that add costs to a route's distance. */
final class CostOptions {

    private static final String VEHICLE_COST = "--vehicle-cost";
    private static final String LATE_COST = "--late-cost";

    private enum LateBy {
        STOP,
        MINUTE
    }

    @Option(names = VEHICLE_COST, paramLabel = "COST", description = "Add this much distance for each vehicle used.")
    private @Nullable String vehicleCost;

    @Option(
            names = LATE_COST,
            paramLabel = "COST",
            description = "Add this much distance for each late stop of a mean day under --law or --history.")
    private @Nullable String lateCost;

    @Option(
            names = "--late-by",
            paramLabel = "stop|minute",
            description = "What --late-cost is paid for: each late stop (default), or each of the file's time units.")
    private @Nullable LateBy lateBy;

    /** The first of these options that was given. */
    Optional<String> given() {
        return Optional.ofNullable(vehicleCost != null ? VEHICLE_COST : lateCost != null ? LATE_COST : null);
    }

    boolean pricesLateness() {
        if (lateBy != null && lateCost == null) {
            throw new BadInputException(
                    "--late-by says what --late-cost is paid for. Add --late-cost, or leave it out.");
        }
        return lateCost != null;
    }

    /** In steps of the unit. */
    long vehicleCost(Unit unit) {
        BigDecimal steps = vehicleCost == null
                ? BigDecimal.ZERO
                : OptionValues.amount(VEHICLE_COST, vehicleCost).movePointRight(unit.decimals());
        if (steps.stripTrailingZeros().scale() > 0) {
            throw OptionValues.bad(
                    VEHICLE_COST, String.valueOf(vehicleCost), "may have " + unit + " at most, as the distances do");
        }
        return steps.longValueExact();
    }

    @Nullable
    LateCost lateCost(Unit unit, Law law) {
        if (lateCost == null) {
            return null;
        }
        double cost = OptionValues.amount(LATE_COST, lateCost).doubleValue();
        // Time and distance are counted in the same steps, so a cost for each unit of time needs no scaling.
        return lateBy == LateBy.MINUTE
                ? LateCost.perTimeUnit(law, cost)
                : LateCost.perStop(law, cost * (double) unit.stepsInOne());
    }

    /** What is added to the distance, as the end of a sentence. */
    String description() {
        var costs = new ArrayList<String>();
        if (vehicleCost != null) {
            costs.add("a vehicle costs " + vehicleCost.strip());
        }
        if (lateCost != null) {
            costs.add((lateBy == LateBy.MINUTE ? "a late minute" : "a late stop") + " of a mean day costs "
                    + lateCost.strip());
        }
        return costs.isEmpty() ? "" : " In units of distance, " + String.join(" and ", costs) + ".";
    }
}
