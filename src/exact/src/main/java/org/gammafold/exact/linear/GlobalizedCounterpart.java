package org.gammafold.exact.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.Reserve;
import org.gammafold.exact.linear.UncertainTerms.Term;

/** The counterparts of the sets with a reserve. */
final class GlobalizedCounterpart {

    /** A quadratic reserve on the size is checked at this many scales above the least. */
    private static final int SCALES = 256;

    private GlobalizedCounterpart() {}

    static Expression extra(LinearModel model, List<Term> terms, Globalized set, GlobalizedForm form) {
        if (form != GlobalizedForm.BUDGET_PER_COUNT && !set.isConvex()) {
            throw new UnsupportedOperationException(
                    "The reserve (%s) is not convex, which the form %s needs. Use BUDGET_PER_COUNT."
                            .formatted(set.reserve(), form));
        }
        List<Term> live = Counterparts.canDeviate(terms);
        int most = Math.min(set.most(), live.size());
        if (most == 0) {
            return new Expression();
        }
        if (form != GlobalizedForm.THRESHOLD && (long) most * live.size() > LinearProver.MOST_COEFFICIENTS) {
            throw new UnsupportedOperationException(
                    "The form %s would need %d rows. Lower gamma, or use a convex reserve in the form THRESHOLD."
                            .formatted(form, (long) most * live.size()));
        }
        boolean whole =
                Counterparts.areWhole(live) && IntStream.rangeClosed(1, most).allMatch(k -> set.step(k) % 1 == 0);
        return switch (form) {
            case BUDGET_PER_COUNT ->
                greatest(
                        model,
                        IntStream.rangeClosed(0, most)
                                .mapToObj(k ->
                                        BudgetCounterpart.extra(model, live, k).add(-set.reserveFor(k)))
                                .toList());
            case MATCHING -> matching(model, live, set, most, whole);
            case THRESHOLD -> threshold(model, live, set, most, whole);
        };
    }

    /** The cost is convex in the budget's total: the greatest of one line for each scale. */
    static Expression extra(LinearModel model, List<Term> terms, GlobalizedSize set) {
        Expression budget = BudgetCounterpart.extra(model, terms, set.most());
        Expression total = greatest(model, List.of(budget));
        Reserve reserve = set.reserve();
        double rate = reserve.values().get(0);
        double range = set.maxScale() - set.minScale();
        int scales = reserve.shape() == Reserve.Shape.QUADRATIC && rate * range > 0
                ? SCALES
                : reserve.values().size();
        var lines = new ArrayList<>(List.of(new Expression().add(set.minScale(), total)));
        for (int scale = 1; scale <= scales; scale++) {
            double growth = range * scale / scales;
            double forgiven =
                    switch (reserve.shape()) {
                        case LINEAR -> rate * growth;
                        case QUADRATIC -> rate * growth * growth;
                        case TABLE -> reserve.values().get(scale - 1);
                    };
            lines.add(Expression.of(-forgiven).add(set.minScale() + growth, total));
        }
        if (scales > reserve.values().size()) {
            model.noteRelaxation(String.format(
                    Locale.ROOT,
                    "The quadratic reserve is checked at %d scales, so the model may put a worst case up to %.2g too low.",
                    SCALES + 1,
                    rate * Math.pow(range / SCALES / 2, 2)));
            return Counterparts.greatest(model, lines, false); // The true cost lies between the lines' values.
        }
        return greatest(model, lines);
    }

    private static Expression matching(LinearModel model, List<Term> terms, Globalized set, int most, boolean whole) {
        double largest = Counterparts.largest(terms);
        List<Variable> steps = IntStream.range(0, most)
                .mapToObj(k -> model.variable("step", 0, largest, whole))
                .toList();
        Expression extra = Expression.sum(steps);
        for (Term term : terms) {
            Variable surcharge = model.variable("surcharge", 0, term.deviation().upper(), whole);
            for (int k = 1; k <= most; k++) {
                model.atMost(term.deviation().copy().add(-1, steps.get(k - 1)).add(-1, surcharge), set.step(k));
            }
            extra.add(surcharge);
        }
        return extra;
    }

    private static Expression threshold(LinearModel model, List<Term> terms, Globalized set, int most, boolean whole) {
        Variable threshold = model.variable("threshold", 0, Counterparts.largest(terms), whole);
        Expression price = greatest(
                model,
                IntStream.rangeClosed(0, most)
                        .mapToObj(k -> Expression.of(k, threshold).add(-set.reserveFor(k)))
                        .toList());
        terms.forEach(term -> price.add(Counterparts.excess(model, term.deviation(), Expression.of(threshold), whole)));
        return price;
    }

    /** A variable at or above 0 and all of the values. */
    private static Expression greatest(LinearModel model, List<Expression> values) {
        return Counterparts.greatest(model, values, values.stream().allMatch(Expression::isWhole));
    }
}
