package org.gammafold.exact.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.entry;

import org.gammafold.core.set.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearModelTest {

    private final LinearModel model = new LinearModel();
    private final Variable x = model.binary("x");

    @Test
    void aRowKeepsWhatItWasGivenWithTheConstantOnTheRight() {
        Expression left = Expression.of(2, x).add(3);
        Row row = model.atMost(left, 4);
        left.add(left);

        assertThat(row.coefficients()).containsExactly(entry(x, 2.0));
        assertThat(row.limit()).isEqualTo(1);
        assertThat(left.upper()).isEqualTo(10);
    }

    @Test
    void refusesAVariableOfAnotherModel() {
        Variable foreign = new LinearModel().binary("foreign");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.minimize(Expression.of(foreign)))
                .withMessageContainingAll("foreign", "another model");
    }

    @Test
    void refusesAWorstCaseThatTheSolverCouldInflate() {
        Expression worst = model.worstCase(new UncertainTerms().add(x, 1, 5), new Budget(1));

        assertThatIllegalArgumentException().isThrownBy(() -> model.atLeast(worst, 3));
        assertThatIllegalArgumentException().isThrownBy(() -> model.equal(worst, 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.minimize(new Expression().add(-1, worst)))
                .withMessageContaining("minimised or limited from above");
    }

    @Test
    void refusesNumbersThatMakeNoSense() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new UncertainTerms().add(x, 15, 12))
                .withMessageContainingAll("12", "15", "deviation");
        assertThatIllegalArgumentException().isThrownBy(() -> model.continuous("y", 2, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> Expression.of(Double.NaN, x));
    }

    @ParameterizedTest
    @CsvSource({"7, 7", "7.00001, 7", "6.99999, 7", "7.01, 8", "-2.5, -2", "4e12, 4000000000000"})
    void aWholeBoundAllowsForTheSolversTolerance(double bound, long whole) {
        assertThat(Solution.without(Solution.Status.UNKNOWN, bound).wholeBound())
                .hasValue(whole);
    }

    @Test
    void exportsWithNamesThatCannotBreakTheFile() {
        Variable y = model.continuous("Größe:\nEnd", Double.NEGATIVE_INFINITY, 0.5);
        model.atLeast(Expression.of(x).add(-1e-7, y), 1);
        model.equal(new Expression(), 0);
        model.minimize(Expression.of(3, x).add(-2));

        assertThat(model.toLp()).isEqualTo("""
                Minimize
                 cost: + 3 x0_x - 2 one
                Subject To
                 row0: + 1 x0_x - 0.0000001 x1_Gr_e_End >= 1
                 row1: + 0 one = 0
                Bounds
                 one = 1
                 0 <= x0_x <= 1
                 -inf <= x1_Gr_e_End <= 0.5
                Generals
                 x0_x
                End
                """);
    }

    @Test
    void anIntegerWithoutAWholeValueSaysSo() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> model.integer("x", 0.2, 0.8))
                .withMessageContainingAll("no whole value from 0.2 to 0.8", "Widen");
    }
}
