package org.gammafold.benchmarks;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gammafold.cli.internal.input.Node;
import org.gammafold.cli.internal.input.RoutingInstance;
import org.gammafold.cli.internal.input.RoutingRules;
import org.gammafold.core.Robustness;
import org.gammafold.models.routing.RoutingPlan;

/** The first customers of a Solomon instance, as in the tables of Adelhütte and Liers. */
record PaperSetting(Path data, String name, int customers, int vehicles) {

    RoutingInstance instance() {
        return RoutingInstance.read(data.resolve("data/solomon/" + name + ".txt"))
                .first(customers)
                .withVehicles(vehicles);
    }

    /** As in the paper, each due time can be earlier by a random share of itself. */
    Map<Integer, Long> dueEarlier() {
        var random = new Random(1);
        List<Node> nodes = instance().nodes();
        var earlier = new HashMap<Integer, Long>();
        for (int customer = 1; customer <= customers; customer++) {
            earlier.put(customer, random.nextLong(nodes.get(customer).ready() + 1));
        }
        return earlier;
    }

    /** With empty routes. Under the rules that count delays, a leg can take half as long again. */
    RoutingPlan problem(RoutingRules rules, double gamma) {
        var uncertainty = new RoutingRules.Uncertainty(time -> time / 2, demand -> 0, dueEarlier());
        return rules.problem(instance(), uncertainty, Robustness.gamma(gamma));
    }

    @Override
    public String toString() {
        return "%s, %d stops, %d vehicle%s".formatted(name, customers, vehicles, vehicles == 1 ? "" : "s");
    }
}
