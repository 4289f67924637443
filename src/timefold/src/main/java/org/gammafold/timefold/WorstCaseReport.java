package org.gammafold.timefold;

import java.util.List;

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

    /** A few lines for a log or a console. */
    public String summary() {
        var text = new StringBuilder("As planned: " + nominalScore + ". Worst case: " + worstScore + ".");
        for (ConstraintWorstCase part : constraints) {
            text.append("\n").append(part.constraint());
            text.append(part.group() == null ? "" : " of " + part.group());
            text.append(": " + part.nominal() + " as planned, " + part.worstCase() + " at worst");
            text.append(part.limit() == null ? "" : ", limit " + part.limit());
            for (ConstraintWorstCase.Term term : part.goingWrong()) {
                text.append("\n  " + term.match() + " goes from " + term.nominal() + " to " + term.worst());
                text.append(term.share() == 1 ? "" : " (by " + Math.round(100 * term.share()) + " %)");
            }
        }
        return text.toString();
    }
}
