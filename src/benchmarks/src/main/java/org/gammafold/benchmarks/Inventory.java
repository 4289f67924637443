package org.gammafold.benchmarks;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.gammafold.exact.linear.Variable;
import org.gammafold.exact.maxima.Affine;
import org.gammafold.exact.maxima.Factors;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;
import org.gammafold.exact.maxima.SumOfMaxima;

/** Eight weeks of orders, fixed in advance. In up to Γ weeks demand is 30 % off its forecast, either way. */
record Inventory(LinearModel model, List<Variable> orders, SumOfMaxima cost) {

    private static final LinearSolver SOLVER = LinearSolver.of(new ExactOptions(ExactOptions.AUTO, 1, 0));

    static Inventory of(double gamma) {
        double[] forecast = {40, 60, 80, 120, 140, 100, 60, 40};
        var model = new LinearModel();
        var orders = new ArrayList<Variable>();
        var cost = new SumOfMaxima(Factors.budget(forecast.length, gamma));
        Affine stock = Affine.of(0);
        for (int week = 0; week < forecast.length; week++) {
            Variable order = model.continuous("order " + week, 0, 100);
            Affine demand = Affine.of(forecast[week]).plusFactor(week, 0.3 * forecast[week]);
            stock = stock.plus(Affine.of(order)).minus(demand);
            cost.add(Affine.of(order).times(2)); // 2 for each unit bought
            cost.add(stock.times(1), stock.times(-4)); // 1 a week for a unit in stock, 4 for one that is owed
            orders.add(order);
        }
        return new Inventory(model, orders, cost);
    }

    MaximaResult solve(Method method) {
        return cost.minimize(model, method, SOLVER, Deadline.none());
    }

    /** What these orders cost at worst. */
    double trueValue(List<Double> quantities) {
        return cost.trueValue(order -> quantities.get(orders.indexOf(order)), SOLVER, Deadline.none())
                .orElseThrow()
                .value();
    }

    List<Double> quantities(MaximaResult result) {
        return orders.stream().map(result.solution()::value).toList();
    }
}
