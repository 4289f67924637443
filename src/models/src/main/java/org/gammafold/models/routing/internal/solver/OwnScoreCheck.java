package org.gammafold.models.routing.internal.solver;

import ai.timefold.solver.core.api.score.Score;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.Stream;
import org.gammafold.models.routing.internal.schedule.Goal;
import org.gammafold.models.routing.internal.search.Standing;

/**
 * Notices that a score is not the goal's own. The goal's own is a fixed weighted sum of four things that the search
 * knows, whatever the weights. So if those of one plan are a weighted sum of those of earlier plans, and its score is not
 * the same sum of theirs, something else counts too.
 */
final class OwnScoreCheck {

    private static final int KNOWN = 4;

    private final Goal goal;

    /** Rows of the known things followed by the levels, in echelon form: row i starts with i zeros. */
    private final BigDecimal[][] rows = new BigDecimal[KNOWN][];

    OwnScoreCheck(Goal goal) {
        this.goal = goal;
    }

    /** Returns false if this plan and the earlier ones show that the score has other constraints. */
    boolean agrees(Standing standing, Score<?> score) {
        if (standing.violation() == 0
                && standing.requiredLeft() + standing.optionalLeft() == 0
                && !score.isFeasible()) {
            return false;
        }
        BigDecimal cost = BigDecimal.valueOf(goal.latenessWeight())
                .multiply(BigDecimal.valueOf(standing.lateness()))
                .add(BigDecimal.valueOf(goal.distanceWeight() * standing.distance() + standing.ruleCost()));
        BigDecimal[] row = Stream.concat(
                        Stream.<Number>of(standing.violation(), standing.requiredLeft(), standing.optionalLeft(), cost),
                        Arrays.stream(score.toLevelNumbers()))
                .map(number -> new BigDecimal(number.toString()))
                .toArray(BigDecimal[]::new);
        for (int column = 0; column < KNOWN; column++) {
            BigDecimal own = row[column];
            BigDecimal[] pivot = rows[column];
            if (own.signum() != 0 && pivot == null) {
                rows[column] = row;
                return true;
            }
            for (int i = 0; own.signum() != 0 && i < row.length; i++) {
                row[i] = row[i].multiply(pivot[column]).subtract(pivot[i].multiply(own));
            }
        }
        return Arrays.stream(row).allMatch(number -> number.signum() == 0);
    }
}
