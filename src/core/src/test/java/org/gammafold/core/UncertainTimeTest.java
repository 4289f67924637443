package org.gammafold.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.time.Duration;
import java.time.LocalDateTime;
import org.gammafold.core.internal.TimeTracing;
import org.gammafold.core.risk.Law;
import org.gammafold.core.set.Ellipsoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UncertainTimeTest {

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Robustness TWO = Robustness.gamma(2);
    private static final LocalDateTime EIGHT = LocalDateTime.of(2027, 3, 15, 8, 0);

    private static UncertainTime threeJobs(UncertainTime start) {
        return start.plus(4, 9).plus(3, 5).plus(3, 4);
    }

    private static UncertainTime traced() {
        return TimeTracing.during(() -> UncertainTime.at(0, TWO));
    }

    @Test
    void gammaIsRoundedUpAndMayBeNamedOrHuge() {
        Robustness robustness = Robustness.gamma(1.1).withBudget("all", 1e18).withBudget("none", 0);

        assertThat(threeJobs(UncertainTime.at(0, robustness)).worst()).isEqualTo(17);
        assertThat(threeJobs(UncertainTime.at(0, robustness, "unset")).worst()).isEqualTo(17);
        assertThat(threeJobs(UncertainTime.at(0, robustness, "all")).worst()).isEqualTo(18);
        assertThat(threeJobs(UncertainTime.at(0, robustness, "none")).worst()).isEqualTo(10);
    }

    @Test
    void timesThatBehaveAlikeAreEqual() {
        UncertainTime waited = threeJobs(UncertainTime.at(0, TWO)).notBefore(20);

        assertThat(waited).isEqualTo(UncertainTime.at(20, TWO)).hasSameHashCodeAs(UncertainTime.at(20, TWO));
        assertThat(waited).isNotEqualTo(UncertainTime.at(20, Robustness.gamma(1)));
        assertThat(waited.plus(1, 3).plus(1, 3)).isNotEqualTo(waited.plus(1, 2).plus(1, 4));
    }

    @Test
    void mistakesAreRefusedWithTheirValues() {
        UncertainTime zero = UncertainTime.at(0, TWO);

        assertThatThrownBy(() -> UncertainTime.at(0, Robustness.of(new Ellipsoid(2))))
                .hasMessageContainingAll("ellipsoid", "budgets.delays.gamma");
        assertThatThrownBy(() -> zero.plus(10, 3, "Drilling")).hasMessageContainingAll("(3) of Drilling", "(10)");
        assertThatThrownBy(() -> zero.plus(1).plus(1, Long.MAX_VALUE))
                .hasMessageContainingAll("overflows", "" + Long.MAX_VALUE);
        assertThatThrownBy(() -> zero.notBefore(UncertainTime.at(0, Robustness.gamma(1))))
                .hasMessageContainingAll("gamma 2", "gamma 1");
        assertThatThrownBy(() -> zero.plus(1, 2).mishaps()).hasMessageContaining("explain");
        assertThatThrownBy(() -> traced().notBefore(zero.plus(1, 2)).mishaps()).hasMessageContaining("explain");
    }

    @Test
    void datesRefuseWhatTheyCannotHold() {
        UncertainDateTime start = UncertainDateTime.at(EIGHT, TWO);

        assertThat(start.notBefore(LocalDateTime.MIN)).isEqualTo(start);
        assertThatThrownBy(() -> start.notBefore(LocalDateTime.MAX)).hasMessageContaining("1678 to 2261");
        assertThatThrownBy(() -> start.plus(Duration.ofDays(100_000))).hasMessageContaining("PT2400000H");
        assertThatThrownBy(() -> start.plus(Duration.ofHours(1), Duration.ofMinutes(5)))
                .hasMessageContaining("(PT5M)");
    }

    @Test
    void goesToJsonAndBack() throws Exception {
        UncertainTime time = threeJobs(UncertainTime.at(0, TWO));
        UncertainTime large = time.plus(Long.MAX_VALUE - 17);
        var date = UncertainDateTime.at(EIGHT, TWO)
                .plus(Duration.ofMinutes(30), Duration.ofMinutes(45).plusNanos(1));

        assertThat(JSON.writeValueAsString(time))
                .isEqualTo("{\"planned\":10,\"worst\":17,\"gamma\":2,\"latest\":[10,15,17]}");
        assertThat(JSON.readValue(JSON.writeValueAsString(large), UncertainTime.class))
                .isEqualTo(large);
        assertThat(JSON.writeValueAsString(date)).contains("\"planned\":\"2027-03-15T08:30\"");
        assertThat(JSON.readValue(JSON.writeValueAsString(date), UncertainDateTime.class))
                .isEqualTo(date);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'gamma':1,'latest':[]}",
                "{'gamma':1,'latest':[1,2,3]}",
                "{'gamma':1,'latest':[2,1]}",
                "{'gamma':1,'latest':[1.5]}",
                "{'gamma':-1,'latest':[1]}",
                "{'latest':[1]}",
                "{'gamma':1,'latest':[null]}"
            })
    void malformedJsonIsRefused(String json) {
        assertThatThrownBy(() -> JSON.readValue(json.replace('\'', '"'), UncertainTime.class))
                .hasMessageContaining("needs a whole \"gamma\"");
    }

    @Test
    void aTimeThatIsComputedTwiceIsDrawnOnce() {
        UncertainTime start = traced();

        var once = new TimeSimulation()
                .deadline("A", start.plus(1, 2, "Job"), 1)
                .deadline("B", start.plus(1, 2, "Job"), 1);
        var twice = new TimeSimulation()
                .deadline("A", start.plus(1, 2, "Job"), 1)
                .deadline("B", start.plus(1, 2, "Other"), 1);

        assertThat(once.run(Law.fullDeviation(0.5), 4000, 1).allOnTime().value())
                .isBetween(0.47, 0.53);
        assertThat(twice.run(Law.fullDeviation(0.5), 4000, 1).allOnTime().value())
                .isBetween(0.22, 0.28);
        assertThatThrownBy(() ->
                        new TimeSimulation().deadline("A", start.plus(1, 2).notBefore(start.plus(1, 2)), 1))
                .hasMessageContaining("label");
    }

    @Test
    void aDayThatBeatsThePlanStillWaitsAndALongChainFitsTheStack() {
        UncertainTime end = traced().plus(10, 30).notBefore(8);
        for (int job = 0; job < 50_000; job++) {
            end = end.plus(1);
        }

        var days = new TimeSimulation().deadline("End", end, 50_000).run(Law.resampled(-1), 2, 1);

        assertThat(days.totalLateness().mean()).isEqualTo(8);
        assertThat(end.mishaps()).containsExactly(new Mishap<>(null, 10L, 30L));
    }

    @Test
    void theLatenessOfADateIsInWholeSeconds() {
        var end = TimeTracing.during(() -> UncertainDateTime.at(EIGHT, TWO))
                .plus(Duration.ZERO, Duration.ofMillis(1500), "Lift");

        var days = new TimeSimulation()
                .deadline("Due", end, EIGHT)
                .deadline("Never", end, LocalDateTime.MAX)
                .run(Law.fullDeviation(1), 1, 1);

        assertThat(days.totalLateness().mean()).isEqualTo(2);
        assertThat(end.mishaps()).hasToString("[Lift takes PT1.5S instead of PT0S]");
    }
}
