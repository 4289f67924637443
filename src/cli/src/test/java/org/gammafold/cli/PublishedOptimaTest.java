package org.gammafold.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gammafold.cli.internal.input.Qaplib;
import org.gammafold.core.Deadline;
import org.gammafold.core.set.Budget;
import org.gammafold.models.assignment.internal.problem.QuadraticData;
import org.gammafold.models.assignment.internal.proof.ScenarioBound;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At Γ = 0, proofs meet the optima of the literature, and bounds stay below its best plans. */
class PublishedOptimaTest {

    private static final Path DATA = Path.of("../../../shared/data");

    @BeforeAll
    static void needsTheInstances() {
        assumeTrue(Files.isDirectory(DATA), "The benchmark instances are not in ../shared.");
    }

    @ParameterizedTest
    @CsvSource({"rc101, 25, 461.1", "r201, 25, 463.3", "c101, 100, 827.3"})
    void provesTheOptimalDistance(String name, int customers, double optimum) {
        JsonNode result = Run.of(
                        "route --gamma 0 --exact --time 600s --json --customers " + customers,
                        DATA.resolve("solomon/" + name + ".txt"))
                .result(0);

        assertThat(result.get("status").asText()).isEqualTo("OPTIMAL");
        assertThat(result.get("lowerBound").asDouble()).isEqualTo(optimum);
    }

    /** The least value is Gilmore and Lawler's published bound. */
    @ParameterizedTest
    @CsvSource({
        "nug12, 493, 578",
        "nug30, 4539, 6124",
        "bur26a, 5315200, 5426670",
        "tai50a, 3854359, 4938796",
        "sko100a, 98953, 152002"
    })
    void boundsALayout(String name, long least, long bestKnown) {
        List<long[][]> matrices = Qaplib.read(DATA.resolve("qaplib/" + name + ".dat"));
        int size = matrices.get(0).length;

        long bound = ScenarioBound.of(
                new QuadraticData(matrices.get(0), new long[size][size], matrices.get(1)),
                new Budget(0),
                Deadline.none());

        assertThat(bound).isBetween(least, bestKnown);
    }
}
