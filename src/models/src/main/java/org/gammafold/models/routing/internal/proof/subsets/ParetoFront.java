package org.gammafold.models.routing.internal.proof.subsets;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.models.routing.internal.proof.plan.PartialPlan;
import org.gammafold.models.routing.internal.proof.plan.PlanBuilder;

/** Labels with the same visits and at the same node, none of which covers another. */
public final class ParetoFront {

    public final List<PartialPlan> labels = new ArrayList<>(2);

    public boolean covers(PartialPlan label, PlanBuilder builder) {
        for (int i = labels.size() - 1; i >= 0; i--) {
            if (builder.covers(labels.get(i), label)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a label that is not covered, in place of those that it covers. Returns the change in bytes. */
    public long add(PartialPlan label, PlanBuilder builder) {
        long change = label.bytes();
        int kept = 0;
        for (int i = 0; i < labels.size(); i++) {
            PartialPlan other = labels.get(i);
            if (builder.covers(label, other)) {
                change -= other.bytes();
            } else {
                labels.set(kept++, other);
            }
        }
        while (labels.size() > kept) {
            labels.remove(labels.size() - 1);
        }
        labels.add(label);
        return change;
    }

    /** Returns the change in bytes. */
    public long clear() {
        long change = 0;
        for (PartialPlan label : labels) {
            change -= label.bytes();
        }
        labels.clear();
        return change;
    }
}
