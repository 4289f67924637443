package org.gammafold.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;

/** One set of each kind, of about the size of a budget of 5. */
final class SetSamples {

    static final List<String> CATEGORIES = List.of("north", "south", "centre");

    private SetSamples() {}

    /** By name, the plain budget first. The reserves suit deviations of up to about 100 units. */
    static Map<String, UncertaintySet> all(long unit) {
        var sets = new LinkedHashMap<String, UncertaintySet>();
        var rain = new Knapsacks.Knapsack(2, Map.of("north", 0.2, "south", 1.5));
        sets.put("Budget", new Budget(5));
        sets.put("Risk", new RiskBudget(0.05));
        sets.put("Growing", new GrowingBudget(2, 0.1));
        sets.put("Ellipsoid", new Ellipsoid(2));
        sets.put("Capped ellipsoid", new CappedEllipsoid(3));
        sets.put("Globalized, convex", new Globalized(10, Reserve.quadratic(2).times(unit)));
        sets.put(
                "Globalized, not convex",
                new Globalized(
                        10,
                        Reserve.table(10, 15, 40, 45, 90, 95, 160, 165, 250, 255)
                                .times(unit)));
        sets.put(
                "Globalized size",
                new GlobalizedSize(5, 1, 2, Reserve.quadratic(200).times(unit)));
        sets.put("Two bands", new Bands(2, List.of(new Bands.Band(0.5, 6))));
        sets.put("One category and overall", new CategoryBudgets(5, Map.of("north", 1.0)));
        sets.put("Two categories and overall", new CategoryBudgets(5, Map.of("north", 1.0, "south", 3.0)));
        sets.put("One knapsack", new Knapsacks(5, Map.of("north", 2.0, "south", 0.7)));
        sets.put("Two knapsacks", new Knapsacks(5, Map.of("north", 2.0, "south", 0.7), Map.of(), Map.of("rain", rain)));
        sets.put("Capped ellipsoid with bounds", new BoundedEllipsoid(3, Map.of("north", 0.5)));
        sets.put(
                "One knapsack that grows",
                new GrowingKnapsacks(
                        new Knapsacks(2, Map.of("north", 2.0, "south", 0.7)), Map.of("south", 0.1), Map.of()));
        sets.put("Three scenarios", new Scenarios(0.3, Map.of()));
        return sets;
    }
}
