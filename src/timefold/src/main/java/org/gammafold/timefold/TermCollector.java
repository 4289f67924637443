package org.gammafold.timefold;

import java.util.function.Function;
import java.util.function.Supplier;

/** The part of a constraint collector that does not depend on its arity. */
abstract class TermCollector {

    private final TermRule rule;

    TermCollector(TermRule rule) {
        this.rule = rule;
    }

    public Supplier<TermSum> supplier() {
        return () -> new TermSum(rule);
    }

    public Function<TermSum, TermSum> finisher() {
        return Function.identity();
    }
}
