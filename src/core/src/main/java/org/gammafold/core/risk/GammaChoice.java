package org.gammafold.core.risk;

import java.util.Collection;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleFunction;

/**
 * The least Γ whose plan is on time often enough.
 *
 * @param target the share of days that must be on time
 * @param onTime the on-time rate of each Γ that was tried
 */
public record GammaChoice(double target, NavigableMap<Double, Chance> onTime) {

    public GammaChoice {
        if (!(target > 0 && target <= 1)) {
            throw new IllegalArgumentException(
                    "The on-time target (%s) must be above 0 and at most 1, such as 0.95 for 95 %%.".formatted(target));
        }
        onTime = Collections.unmodifiableNavigableMap(new TreeMap<>(onTime));
    }

    /**
     * Tries each Γ from the smallest up, and stops at the first that meets the target. It skips none, because a plan for
     * a larger Γ can be late more often than one for a smaller.
     *
     * @param simulate gives the on-time rate of the plan for a Γ
     */
    public static GammaChoice least(double target, Collection<Double> gammas, DoubleFunction<Chance> simulate) {
        if (gammas.isEmpty()) {
            throw new IllegalArgumentException(
                    "There is no gamma to choose from. Give at least one, such as 0, 1 and 2.");
        }
        var rates = new TreeMap<Double, Chance>();
        var choice = new GammaChoice(target, rates);
        for (double gamma : new TreeSet<>(gammas)) {
            rates.put(gamma, simulate.apply(gamma));
            choice = new GammaChoice(target, rates);
            if (choice.gamma().isPresent()) {
                break;
            }
        }
        return choice;
    }

    /** The least Γ that met the target, or empty if none did. */
    public OptionalDouble gamma() {
        return onTime.entrySet().stream()
                .filter(tried -> tried.getValue().value() >= target)
                .mapToDouble(tried -> tried.getKey())
                .findFirst();
    }

    /** Whether the whole confidence interval of the chosen Γ meets the target. If not, simulate more days. */
    public boolean isConfident() {
        return gamma().stream()
                .mapToObj(onTime::get)
                .anyMatch(rate -> rate != null && rate.interval().low() >= target);
    }
}
