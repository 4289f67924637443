package org.gammafold.timefold.internal.terms;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gammafold.timefold.internal.context.SolveContext;

/** What a model's robust constraints say about themselves while they are defined. */
public final class ConstraintSurvey {

    private final Set<String> budgets = new TreeSet<>();
    private boolean supply;

    private record Note(Consumer<ConstraintSurvey> entry) {}

    /** Runs something that defines constraints, and takes note of them. */
    public <T> T watch(Supplier<T> definition) {
        return SolveContext.current()
                .withRecorder(Note.class, note -> note.entry().accept(this))
                .run(definition);
    }

    public Set<String> budgets() {
        return Collections.unmodifiableSet(budgets);
    }

    /** Whether some constraint asks for at least a certain supply. */
    public boolean hasSupply() {
        return supply;
    }

    static void noteBudget(String name) {
        SolveContext.current().record(new Note(survey -> survey.budgets.add(name)));
    }

    public static void noteSupply() {
        SolveContext.current().record(new Note(survey -> survey.supply = true));
    }
}
