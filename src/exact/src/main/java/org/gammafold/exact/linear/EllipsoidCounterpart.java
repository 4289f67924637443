package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.gammafold.exact.linear.UncertainTerms.Term;

/**
 * Ω times the length of the deviations, from below. The length is a tree of lengths of pairs. Each pair is turned and folded
 * towards the first axis, by half the angle each time, and its first coordinate is then nearly its length (the construction of
 * Ben-Tal and Nemirovski). With a cap, any part of a deviation may be paid at that share instead.
 */
final class EllipsoidCounterpart {

    private static final int TURNS = 8;

    private EllipsoidCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, double radius, ToDoubleFunction<String> caps) {
        List<Term> live = Counterparts.canDeviate(terms);
        var extra = new Expression();
        if (radius == 0 || live.isEmpty()) {
            return extra;
        }
        List<Variable> lengths = new ArrayList<>();
        for (Term term : live) {
            var inFull = new Expression();
            double cap = caps.applyAsDouble(term.category());
            if (Double.isFinite(cap)) {
                inFull.add(model.continuous("in full", 0, term.deviation().upper()));
                extra.add(cap, inFull);
            }
            lengths.add(Counterparts.excess(model, term.deviation(), inFull, false));
        }
        int levels = 0;
        for (; lengths.size() > 1; levels++) {
            List<Variable> joined = new ArrayList<>();
            for (int first = 0; first < lengths.size(); first += 2) {
                joined.add(
                        first + 1 < lengths.size()
                                ? length(model, lengths.get(first), lengths.get(first + 1))
                                : lengths.get(first));
            }
            lengths = joined;
        }
        if (levels > 0) {
            model.noteRelaxation(String.format(
                    Locale.ROOT,
                    "A polytope stands in for the ellipsoid, so the model may put an extra cost up to %.2g %% too low.",
                    100 * (1 - Math.pow(Math.cos(angle(TURNS)), levels))));
        }
        return extra.add(radius, lengths.get(0));
    }

    private static Variable length(LinearModel model, Variable first, Variable second) {
        double longest = 1.01 * Math.hypot(first.upper(), second.upper());
        Variable along = first;
        Variable across = second;
        for (int turn = 1; turn <= TURNS; turn++) {
            double cos = Math.cos(angle(turn));
            double sin = Math.sin(angle(turn));
            Expression turnedAcross = Expression.of(-sin, along).add(cos, across);
            Expression turnedAlong = Expression.of(cos, along).add(sin, across);
            along = model.continuous("along", 0, longest);
            model.equal(turnedAlong.add(-1, along), 0);
            if (turn < TURNS) {
                across = model.continuous("across", 0, longest);
                model.atLeast(Expression.of(across).add(turnedAcross), 0);
                model.atLeast(Expression.of(across).add(-1, turnedAcross), 0);
            }
        }
        return along;
    }

    /** Also the most that the pair is off the axis after this turn. */
    private static double angle(int turn) {
        return Math.scalb(Math.PI, -turn - 1);
    }
}
