package org.gammafold.quarkus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.HashMap;
import java.util.Map;
import org.gammafold.core.Robustness;
import org.gammafold.core.internal.Configured;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SetPropertiesTest {

    private static Robustness read(String settings, Map<String, String> environment) {
        var properties = new HashMap<String, String>();
        split(settings).forEach((key, value) -> properties.put(SetProperties.PREFIX + key, value));
        Configured.install(SetProperties.read(new SmallRyeConfigBuilder()
                .withMapping(GammafoldConfig.class)
                .withValidateUnknown(false)
                .withSources(new PropertiesConfigSource(properties, "test", 100), new EnvConfigSource(environment, 300))
                .build()));
        return Robustness.configured();
    }

    private static Robustness read(String settings) {
        return read(settings, Map.of());
    }

    private static Map<String, String> split(String settings) {
        var pairs = new HashMap<String, String>();
        for (String pair : settings.split(" ", -1)) {
            pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
        }
        return pairs;
    }

    @AfterEach
    void uninstall() {
        Configured.install(null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gamma=1.5",
                "risk=0.05",
                "set=capped-ellipsoid gamma=2",
                "set=globalized gamma=4 covered=1 reserve=table:1,3,8",
                "set=globalized-size gamma=2 reserve=linear:5 min-scale=1 max-scale=2",
                "set=knapsack gamma=3 weights.North=2 bounds.North=0.5",
                "set=knapsack gamma=3 knapsacks.rain.capacity=2 knapsacks.rain.weights.North=1",
                "set=categories gamma=3 categories.North=1",
                "set=bands gamma=1 bands=0.5:4,0.25:10",
                "set=growing gamma=1 per-term=0.1"
            })
    void everySetReadsAsItDoesWithoutQuarkus(String settings) {
        Configured.install(org.gammafold.core.internal.Settings.fromProperties("", split(settings)));
        var expected = Robustness.configured().set();

        assertThat(read(settings + " threads=2 exact.mode=off").set()).isEqualTo(expected);
        assertThat(read("budgets.demand." + settings.replace(" ", " budgets.demand."))
                        .set("demand"))
                .isEqualTo(expected);
    }

    @Test
    void namesMayBeQuotedAndTheEnvironmentWins() {
        var environment = Map.of(
                "QUARKUS_GAMMAFOLD_GAMMA", "3",
                "QUARKUS_GAMMAFOLD_EXACT_TIME_LIMIT", "PT5S",
                "QUARKUS_GAMMAFOLD_BUDGETS_PEAK_DEMAND_GAMMA", "4");
        assertThat(read("gamma=1 budgets.\"travel\".gamma=2 budgets.peak-demand.gamma=1", environment))
                .isEqualTo(Robustness.gamma(3).withBudget("travel", 2).withBudget("peak-demand", 4));
    }

    @Test
    void anEmptyValueClearsAProperty() {
        assertThat(read("gamma=2 risk=")).isEqualTo(Robustness.gamma(2));
    }

    @Test
    void mistakesNameTheProperty() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("gama=1"))
                .withMessageContaining("quarkus.gammafold.gama is unknown");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("exact.backnd=x"))
                .withMessageContaining("exact.backend");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("budgets.a.gamma=-1"))
                .withMessageContaining("quarkus.gammafold.budgets.a");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read("budgets.\"a.b\".gamma=1"))
                .withMessageContaining("has a dot");
    }
}
