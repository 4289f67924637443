package org.gammafold.timefold;

import java.util.HashSet;
import java.util.List;
import org.gammafold.core.risk.Law;
import org.gammafold.core.risk.TermSimulation;

/**
 * How a plan fares as planned and in its worst case. A <em>cost</em> is the last level of the score, negated: the soft
 * score of a {@code HardSoftScore}. It covers all constraints with their weights, and is negative where rewards prevail.
 *
 * @param feasible whether the plan is complete and breaks no hard constraint, even in the worst case
 * @param nominalCost the cost if nothing goes wrong
 * @param worstCost the cost in the worst case
 * @param nominalScore the whole score if nothing goes wrong, such as {@code 0hard/-120soft}
 * @param worstScore the whole score in the worst case
 * @param constraints each constraint made with {@link Robust#terms}, once for each of its groups
 */
public record WorstCaseReport(
        boolean feasible,
        long nominalCost,
        long worstCost,
        String nominalScore,
        String worstScore,
        List<ConstraintWorstCase> constraints) {

    public WorstCaseReport {
        constraints = List.copyOf(constraints);
    }

    /**
     * Plays days on which each term of one constraint deviates by the law. For an objective that gives its total, before
     * the constraint's weight and negated for a reward; for a limit, by how much each group misses it.
     */
    public TermSimulation.Result simulate(String constraint, Law law, int days, long seed) {
        List<ConstraintWorstCase> parts = constraints.stream()
                .filter(part -> part.constraint().equals(constraint))
                .toList();
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("The plan has no terms in a robust constraint \"%s\". It has some in %s."
                    .formatted(
                            constraint,
                            constraints.stream()
                                    .map(ConstraintWorstCase::constraint)
                                    .distinct()
                                    .toList()));
        }
        var simulation = new TermSimulation();
        var names = new HashSet<String>();
        for (ConstraintWorstCase part : parts) {
            long sign = part.reward() ? -1 : 1;
            List<TermSimulation.Term> terms = part.terms().stream()
                    .map(term -> new TermSimulation.Term(sign * term.nominal(), sign * term.worst()))
                    .toList();
            Long limit = part.limit();
            String name = part.group() == null ? constraint : String.valueOf(part.group());
            simulation = limit == null
                    ? simulation.cost(terms)
                    : simulation.limit(names.add(name) ? name : name + " #" + parts.indexOf(part), terms, sign * limit);
        }
        return simulation.run(law, days, seed);
    }

    /** A few lines for a log or a console. */
    public String summary() {
        var text = new StringBuilder("As planned: " + nominalScore + ". Worst case: " + worstScore + ".");
        for (ConstraintWorstCase part : constraints) {
            text.append("\n").append(part.constraint());
            text.append(part.group() == null ? "" : " of " + part.group());
            text.append(": " + part.nominal() + " as planned, " + part.worstCase() + " at worst");
            text.append(part.limit() == null ? "" : (part.reward() ? ", at least " : ", limit ") + part.limit());
            for (ConstraintWorstCase.Term term : part.goingWrong()) {
                text.append("\n  " + term.match() + " goes from " + term.nominal() + " to " + term.worst());
                text.append(term.share() == 1 ? "" : " (by " + Math.round(100 * term.share()) + " %)");
            }
        }
        return text.toString();
    }
}
