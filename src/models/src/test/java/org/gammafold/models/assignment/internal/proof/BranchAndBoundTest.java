package org.gammafold.models.assignment.internal.proof;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.gammafold.core.Deadline;
import org.gammafold.models.assignment.ThresholdCase;

/** Without the search that would otherwise hand it the optimum. */
class BranchAndBoundTest {

    @Property(seed = "1", tries = 200)
    void branchAndBoundAgreesWithBruteForce(@ForAll long seed) {
        var random = new ThresholdCase(seed);
        double optimum = random.optimum();
        Deadline over = Deadline.none();
        over.stop();

        BranchAndBound whole = solve(random, 1e9, Deadline.none());
        BranchAndBound cutOff = solve(random, optimum, Deadline.none());
        BranchAndBound stopped = solve(random, 1e9, over);

        assertThat(whole.isComplete()).isTrue();
        assertThat(random.cost(whole.best())).isEqualTo(optimum).isEqualTo(whole.lowerBound());
        assertThat(cutOff.best()).isNull();
        assertThat(cutOff.lowerBound()).isEqualTo(optimum);
        assertThat(stopped.lowerBound()).isLessThanOrEqualTo(optimum);
        assertThat(stopped.isComplete() && random.cost(stopped.best()) > optimum)
                .isFalse();
    }

    private static BranchAndBound solve(ThresholdCase random, double cutoff, Deadline deadline) {
        var tree = new BranchAndBound(random.data, random.surcharge, deadline);
        tree.solve(cutoff, random.start);
        return tree;
    }
}
