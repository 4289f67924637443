package org.gammafold.timefold.internal.terms;

import java.util.function.Function;
import java.util.function.Supplier;

/** The part of a constraint collector that does not depend on its arity. */
public abstract class TermCollector {

    private final TermConstraint rule;

    protected TermCollector(TermConstraint rule) {
        this.rule = rule;
    }

    public Supplier<TermSum> supplier() {
        return () -> new TermSum(rule);
    }

    public Function<TermSum, TermSum> finisher() {
        return Function.identity();
    }
}
