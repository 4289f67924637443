package org.gammafold.timefold;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import org.gammafold.timefold.ScoreTypesTest.WithSimple;
import org.junit.jupiter.api.Test;

/** For Timefold 1 only. */
class IntScoreTest {

    @Test
    void refusesALargeWorstCase() {
        assertThatThrownBy(() -> ScoreTypesTest.report(new WithSimple(), SimpleScore.ONE, 3_000_000_000L))
                .hasStackTraceContaining("(3000000020) of constraint \"Cost\" overflows an int score");
    }
}
