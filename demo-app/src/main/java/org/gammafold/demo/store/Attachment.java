package org.gammafold.demo.store;

import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.travel.Matrix;

/** Something of which a day has at most one, and the name that it is stored under. */
public record Attachment<T>(String name, Class<T> type) {

    public static final Attachment<Matrix> MATRIX = new Attachment<>("MATRIX", Matrix.class);
    public static final Attachment<Tradeoff> TRADEOFF = new Attachment<>("TRADEOFF", Tradeoff.class);

    public static Attachment<Plan> plan(PlanKind kind) {
        return new Attachment<>(kind.name(), Plan.class);
    }
}
