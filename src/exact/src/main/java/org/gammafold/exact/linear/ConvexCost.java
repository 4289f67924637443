package org.gammafold.exact.linear;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A cost that is convex in a model's variables, given by its tangents. The worst case of a linear cost over any set of scenarios
 * is one: its tangent at a plan is the cost in that plan's worst scenario.
 */
@FunctionalInterface
public interface ConvexCost {
    /** An expression that equals the cost at these values of the variables, and is nowhere above it. */
    Expression tangent(ToDoubleFunction<Variable> values);

    /**
     * Further expressions that may be required to be at most 0 when the cost is too high at these values. They make the solve
     * faster, and must not rule out any solution.
     */
    default List<Expression> furtherCuts(ToDoubleFunction<Variable> values) {
        return List.of();
    }
}
