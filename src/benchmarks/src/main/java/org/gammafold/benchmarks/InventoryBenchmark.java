package org.gammafold.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.gammafold.exact.maxima.MaximaResult;
import org.gammafold.exact.maxima.Method;

/** The inventory example by every method for a sum of maxima, beside the plan that trusts the forecast. */
public final class InventoryBenchmark {

    private static final List<Method> METHODS = List.of(
            Method.SEPARATE,
            Method.groups(2),
            Method.groups(4),
            Method.AFFINE,
            Method.affineGroups(4),
            Method.VERTICES,
            Method.COMBINATIONS,
            Method.VERTEX_CUTS,
            Method.COMBINATION_CUTS,
            Method.BOTH_CUTS);

    private InventoryBenchmark() {}

    public static void main(String[] args) {
        Inventory nominal = Inventory.of(0);
        Inventory robust = Inventory.of(2);
        System.out.println("| Method | Own value | True value | Rounds | Orders |\n| --- | ---: | ---: | ---: | --- |");
        MaximaResult trusting = nominal.solve(Method.VERTICES);
        print(
                "Trusting the forecast",
                trusting,
                robust.trueValue(nominal.quantities(trusting)),
                nominal.quantities(trusting));
        for (Method method : METHODS) {
            MaximaResult result = robust.solve(method);
            print(method.toString(), result, result.trueValue().orElseThrow(), robust.quantities(result));
        }
    }

    private static void print(String name, MaximaResult result, double trueValue, List<Double> quantities) {
        String orders = quantities.stream()
                .map(quantity -> String.valueOf(Math.round(quantity)))
                .collect(Collectors.joining(" "));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %d | %s |%n",
                name,
                result.ownValue().orElseThrow(),
                trueValue,
                result.rounds(),
                orders);
    }
}
