package org.gammafold.timefold.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Deviations;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.WorstCaseTracker;
import org.gammafold.timefold.internal.context.SolveContext;
import org.jspecify.annotations.Nullable;

/**
 * The terms of one group, and their worst-case total.
 *
 * <p>Timefold updates a match by undoing it and adding it again. The slot that was freed last is used first, and the
 * tracker hears of changes only when the total is asked for, so a term whose deviation stays the same costs O(1).
 */
public final class TermSum {

    private final TermConstraint rule;
    private final List<Slot> slots = new ArrayList<>();
    private @Nullable Slot firstFree;
    private @Nullable Slot firstChanged;
    private long nominal;

    private @Nullable Robustness robustness;
    private @Nullable UncertaintySet set;
    private @Nullable WorstCaseTracker tracker;
    private @Nullable Object group;
    private long worstCase;
    private long limit;
    private boolean limited;

    public TermSum(TermConstraint rule) {
        this.rule = rule;
        SolveContext.current().record(this);
    }

    /** Adds the term of the match (a, b, c, d), and returns what removes it. */
    public Runnable add(
            long planned,
            long worst,
            @Nullable String category,
            @Nullable Object a,
            @Nullable Object b,
            @Nullable Object c,
            @Nullable Object d) {
        long deviation = rule.reward() ? planned - worst : worst - planned;
        if (rule.reward() ? worst > planned : worst < planned) {
            throw TermErrors.wrongWayRound(rule, planned, worst, match(a, b, c, d));
        }
        if (deviation < 0) {
            throw TermErrors.overflow(rule, null);
        }
        Slot slot = firstFree;
        if (slot == null) {
            slot = new Slot(slots.size());
            slots.add(slot);
        } else {
            firstFree = slot.nextFree;
        }
        slot.fill(planned, deviation, category == null ? Deviations.NO_CATEGORY : category);
        slot.keep(a, b, c, d);
        return slot;
    }

    private List<Object> match(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
        return Collections.unmodifiableList(Arrays.asList(a, b, c, d).subList(0, rule.arity()));
    }

    /** What the terms were grouped by, or null if they were not. */
    public @Nullable Object group() {
        return group == SingleGroup.PLAN ? null : group;
    }

    public long nominal() {
        return nominal;
    }

    /** The total that was computed last. */
    public long worstCase() {
        return worstCase;
    }

    public long penalty(@Nullable Object key, @Nullable Robustness fact) {
        if (objective(key, fact) < 0) {
            throw TermErrors.negativePenalty(rule, worstCase);
        }
        return worstCase;
    }

    /** How far the worst-case total is above the limit, or below it for terms that are gains. */
    public long violation(Object key, @Nullable Robustness fact, long bound) {
        limited = true;
        limit = bound;
        long total = objective(key, fact);
        try {
            return rule.reward()
                    ? total >= bound ? 0 : Math.subtractExact(bound, total)
                    : total <= bound ? 0 : Math.subtractExact(total, bound);
        } catch (ArithmeticException e) {
            throw TermErrors.overflow(rule, e);
        }
    }

    public long objective(@Nullable Object key, @Nullable Robustness fact) {
        group = key;
        try {
            WorstCaseTracker current = trackerFor(fact);
            for (Slot slot = firstChanged; slot != null; slot = slot.nextChanged) {
                slot.changed = false;
                slot.tell(current);
            }
            firstChanged = null;
            worstCase = plus(nominal, rule.reward() ? -current.extra() : current.extra());
            return worstCase;
        } catch (ArithmeticException e) {
            throw TermErrors.overflow(rule, e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Runs for every move; an equal fact only costs a rebuild.
    private WorstCaseTracker trackerFor(@Nullable Robustness fact) {
        if (tracker == null || fact != robustness) {
            robustness = fact;
            set = (fact == null ? Robustness.configured() : fact).set(rule.budget());
            WorstCaseTracker fresh = SolveContext.current().tracker(rule.name(), set);
            slots.forEach(slot -> slot.tell(fresh));
            tracker = fresh;
        }
        return tracker;
    }

    private long plus(long a, long b) {
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw TermErrors.overflow(rule, e);
        }
    }

    /** Whether the constraint has looked at this group. */
    public boolean isScored() {
        return set != null;
    }

    /** The group and the objects of its terms, each once. */
    public Collection<Object> objects() {
        var objects = new LinkedHashSet<Object>();
        objects.add(group);
        slots.stream().filter(slot -> slot.live).forEach(slot -> objects.addAll(slot.objects()));
        objects.removeIf(object -> object == null || object == SingleGroup.PLAN);
        return List.copyOf(objects);
    }

    /** The terms and totals as they were last scored. */
    public GroupTotal total() {
        List<Slot> live = slots.stream().filter(slot -> slot.live).toList();
        return new GroupTotal(
                rule,
                group(),
                Objects.requireNonNull(set),
                nominal,
                worstCase,
                limited ? limit : null,
                live.stream()
                        .map(slot -> new GroupTotal.Match(slot.objects(), slot.planned))
                        .toList(),
                Deviations.of(
                        live.stream().mapToLong(slot -> slot.deviation).toArray(),
                        live.stream().map(slot -> slot.category).toArray(String[]::new)));
    }

    /** Timefold prints this when a constraint fails. */
    @Override
    public String toString() {
        return "terms of \"" + rule.name() + "\"";
    }

    /** One term. Running it removes the values that were added, whatever has become of the match since. */
    private final class Slot implements Runnable {

        private final int index;
        private long planned;
        private long deviation;
        private String category = Deviations.NO_CATEGORY;
        private @Nullable Object first;
        private @Nullable Object second;
        private @Nullable Object third;
        private @Nullable Object fourth;
        private boolean live;
        private boolean changed;
        private @Nullable Slot nextFree;
        private @Nullable Slot nextChanged;

        Slot(int index) {
            this.index = index;
        }

        void fill(long newPlanned, long newDeviation, String newCategory) {
            nominal = plus(nominal, newPlanned);
            planned = newPlanned;
            deviation = newDeviation;
            category = newCategory;
            live = true;
            markChanged();
        }

        void keep(@Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
            first = a;
            if (rule.arity() > 1) {
                second = b;
                third = c;
                fourth = d;
            }
        }

        List<Object> objects() {
            return match(first, second, third, fourth);
        }

        @Override
        public void run() {
            nominal -= planned;
            live = false;
            nextFree = firstFree;
            firstFree = this;
            markChanged();
        }

        private void markChanged() {
            if (!changed) {
                changed = true;
                nextChanged = firstChanged;
                firstChanged = this;
            }
        }

        void tell(WorstCaseTracker target) {
            if (live) {
                target.put(index, deviation, category);
            } else {
                target.remove(index);
            }
        }
    }
}
