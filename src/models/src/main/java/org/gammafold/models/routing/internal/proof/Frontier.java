package org.gammafold.models.routing.internal.proof;

import java.util.ArrayList;
import java.util.List;

/** Labels with the same visits and at the same node, none of which covers another. */
final class Frontier {

    final List<Label> labels = new ArrayList<>(2);

    boolean covers(Label label, Walk walk) {
        for (int i = labels.size() - 1; i >= 0; i--) {
            if (walk.covers(labels.get(i), label)) {
                return true;
            }
        }
        return false;
    }

    /** Adds a label that is not covered, in place of those that it covers. Returns the change in bytes. */
    long add(Label label, Walk walk) {
        long change = label.bytes();
        int kept = 0;
        for (int i = 0; i < labels.size(); i++) {
            Label other = labels.get(i);
            if (walk.covers(label, other)) {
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
    long clear() {
        long change = 0;
        for (Label label : labels) {
            change -= label.bytes();
        }
        labels.clear();
        return change;
    }
}
