package org.gammafold.models.routing.internal.search;

import java.util.Arrays;
import org.gammafold.models.routing.internal.objective.Appraiser;
import org.gammafold.models.routing.internal.tour.Tour;

/**
 * Lets two ruined routes swap all that follows their gaps. Inserting stops one at a time hardly ever rebuilds the ends
 * of two long routes the other way round.
 */
final class TailSwap {

    private final Routes routes;
    private final Appraiser appraiser;

    TailSwap(Routes routes, Appraiser appraiser) {
        this.routes = routes;
        this.appraiser = appraiser;
    }

    /** Does nothing if either route would break a rule. */
    void apply(int one, int oneGap, int other, int otherGap) {
        swap(one, oneGap, other, otherGap);
        if (!appraiser.appraise(routes.tours[one], 0) || !appraiser.appraise(routes.tours[other], 0)) {
            swap(one, oneGap, other, otherGap);
        }
    }

    private void swap(int one, int oneGap, int other, int otherGap) {
        Tour first = routes.tours[one];
        Tour second = routes.tours[other];
        int[] tail = Arrays.copyOfRange(first.nodes, oneGap + 1, first.size + 1);
        routes.setTail(one, oneGap, second.nodes, otherGap + 1, second.size + 1);
        routes.setTail(other, otherGap, tail, 0, tail.length);
    }
}
