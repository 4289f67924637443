package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;
import org.gammafold.exact.maxima.Affine;
import org.gammafold.exact.maxima.FactorSet;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.SumOfMaxima;

/**
 * The inventory of Gorissen and den Hertog's section 5.5. Demand in 12 periods is 5 plus a factor, and each order is affine in the
 * earlier demands and never negative. A period costs 1 for each unit in stock, and 2 for each that is owed.
 */
record PaperInventory(LinearModel model, List<Variable> baseOrders, SumOfMaxima cost) {
    private static final int PERIODS = 12;
    private static final double DEMAND = 5;
    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));

    /** @param leastDemand 0 in the paper; negative infinity leaves the ellipsoid whole */
    static PaperInventory of(double leastDemand) {
        var lower = new double[PERIODS];
        var upper = new double[PERIODS];
        Arrays.fill(lower, leastDemand - DEMAND);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        var cost = new SumOfMaxima(FactorSet.ellipsoid(10, lower, upper));
        var model = new LinearModel();
        var baseOrders = new ArrayList<Variable>();
        Affine stock = Affine.of(0);
        for (int period = 0; period < PERIODS; period++) {
            baseOrders.add(model.continuous("order " + period, 0, 100));
            Affine order = Affine.of(baseOrders.get(period));
            for (int earlier = 0; earlier < period; earlier++) {
                order = order.plusFactor(earlier, Expression.of(model.continuous("response", -10, 10)));
            }
            cost.requireAtMost(model, order.times(-1), 0);
            stock = stock.plus(order).minus(Affine.of(DEMAND).plusFactor(period, 1));
            cost.add(stock, stock.times(-2));
        }
        return new PaperInventory(model, baseOrders, cost);
    }

    MaximaResult solve(Method method, Deadline deadline) {
        return cost.minimize(model, method, SOLVER, deadline);
    }

    /** What it costs at worst to order the forecast in every period, whatever the demand has been. */
    double trustingTheForecast() {
        return cost.trueValue(variable -> baseOrders.contains(variable) ? DEMAND : 0, SOLVER, Deadline.none())
                .orElseThrow()
                .value();
    }
}
