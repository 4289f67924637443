package org.gammafold.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.SumOfMaxima;
import org.junit.jupiter.api.Test;

class InventoryTest {

    @Test
    void cutsProveOrdersThatBeatTheNominalAndTheConservativeOnes() {
        Inventory inventory = Inventory.of(2);
        LinearModel model = inventory.model();
        SumOfMaxima cost = inventory.cost();

        var solver = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));
        MaximaResult result = cost.minimize(model, Method.BOTH_CUTS, solver, Deadline.none());
        double worst = result.trueValue().orElseThrow();

        Inventory nominal = Inventory.of(0);
        assertThat(result.isOptimal()).isTrue();
        assertThat(worst)
                .isCloseTo(inventory.solve(Method.VERTICES).ownValue().orElseThrow(), within(0.01))
                .isLessThan(inventory.solve(Method.SEPARATE).trueValue().orElseThrow() - 1)
                .isLessThan(inventory.trueValue(nominal.quantities(nominal.solve(Method.VERTICES))) - 1);
    }
}
