package org.gammafold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gammafold.core.internal.Settings;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.UncertaintySet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetSettingsTest {

    @Test
    void propertiesDescribeTheSameSetsAsJava() {
        Robustness robustness = Robustness.of(new Globalized(8, 2, Reserve.linear(5)))
                .withBudget("demand", new CategoryBudgets(3, Map.of("north", 1.0, "south", 2.0)));
        assertThat(read("set=globalized gamma=8 covered=2 reserve=linear:5")).isEqualTo(robustness.set());
        assertThat(read("set=categories gamma=3 categories.north=1 categories.south=2"))
                .isEqualTo(robustness.set("demand"));
        assertThat(read("set=CAPPED_ELLIPSOID gamma=1.5")).isEqualTo(new CappedEllipsoid(1.5));
        assertThat(read("risk=0.05")).isEqualTo(new RiskBudget(0.05));
        assertThat(read("set=growing gamma=1 per-term=0.1")).isEqualTo(new GrowingBudget(1, 0.1));
        assertThat(read("set=bands gamma=1 bands=0.25:10,0.5:4"))
                .isEqualTo(new Bands(1, List.of(new Bands.Band(0.5, 4), new Bands.Band(0.25, 10))));
        assertThat(read("set=globalized-size gamma=2 max-scale=3 reserve=Quadratic:2.5")
                        .toSettings())
                .isEqualTo(new GlobalizedSize(2, 1, 3, Reserve.quadratic(0.25).times(10)).toSettings());
        assertThat(
                        read(
                                "set=knapsack gamma=4 weights.motorway=2 bounds.town=0.5 knapsacks.rain.capacity=1 knapsacks.rain.weights.town=3"))
                .isEqualTo(new Knapsacks(
                        4,
                        Map.of("motorway", 2.0),
                        Map.of("town", 0.5),
                        Map.of("rain", new Knapsacks.Knapsack(1, Map.of("town", 3.0)))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gamma=1 risk=0.05                                  | Both p.gamma and p.risk are set
            risk=5                                             | p.risk: The risk (5.0) must be above 0 and below 1
            set=ellipsoid risk=0.05                            | p.risk does not apply to the set "ellipsoid"
            set=elipsoid gamma=1                               | p.set (elipsoid) must be one of [budget, ellipsoid, capped-ellipsoid
            set=ellipsoid                                      | p.gamma is missing
            set=ellipsoid gamma=-1                             | p.gamma: The gamma (-1.0)
            gamma=1 reserve=linear:5                           | set p.set to globalized or globalized-size
            set=globalized gamma=2                             | p.reserve is missing
            set=globalized gamma=2 reserve=5                   | p.reserve: The reserve (5) must be written like linear:5
            set=globalized gamma=2 reserve=linear:2,5          | The reserve (linear:2,5) must be written like
            set=globalized gamma=2 reserve=linear:-1           | The reserve (-1.0) must be a finite number of 0 or more
            set=globalized gamma=2 reserve=table:3,1           | falls at its value number 2
            set=globalized gamma=3 reserve=table:1,3           | has 2 values, but a gamma of 3 needs 3
            set=globalized gamma=1.5 reserve=linear:5          | p.gamma: The gamma (1.5) of a globalized set counts terms
            set=globalized gamma=2 reserve=linear:5 covered=.5 | p.covered (.5) must be a whole number
            set=globalized-size gamma=2 reserve=linear:5 max-scale=0.5 | p.max-scale: The largest scale (0.5)
            set=knapsack gamma=2 weights=3                     | p.weights (3) needs a category
            set=knapsack gamma=2 bounds.town=-1                | p.bounds: The bound of "town" (-1.0)
            set=knapsack gamma=2 knapsacks.rain.weights.a=1    | p.knapsacks.rain.capacity is missing
            set=categories gamma=2                             | p.categories: No category has a budget
            set=categories gamma=2 categories.north=few        | p.categories.north (few) must be a number
            set=bands gamma=2 bands=0.5                        | p.bands: The bands (0.5) must be pairs
            set=bands gamma=2 bands=4:0.5                      | The share of a band (4.0) must be at most 1
            set=growing gamma=2 per-term=10                    | p.per-term: The growth per term (10.0)
            set=growing gamma=2 perterm=0.1                    | p.perterm does not apply here
            """)
    void aMistakeNamesItsKey(String properties, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> read(properties)).withMessageContaining(message);
    }

    private static UncertaintySet read(String properties) {
        return SetSettings.read(Settings.fromProperties(
                "p.",
                Arrays.stream(properties.split(" "))
                        .map(line -> line.split("="))
                        .collect(Collectors.toMap(line -> line[0], line -> line[1]))));
    }
}
