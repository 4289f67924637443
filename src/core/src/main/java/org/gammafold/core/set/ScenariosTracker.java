package org.gammafold.core.set;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gammafold.core.internal.Costs;

/** Keeps each scenario's total, in one step for each scenario that names a changed term's category. */
final class ScenariosTracker extends CategoryTracker {

    private static final class Total {
        final Map<String, Double> shares;
        BigDecimal sum = BigDecimal.ZERO;

        Total(Map<String, Double> shares) {
            this.shares = shares;
        }
    }

    private record Part(Total total, BigDecimal share) {}

    private final BigDecimal scale;
    private final List<Total> totals = new ArrayList<>();
    private final Map<String, List<Part>> parts = new HashMap<>();

    ScenariosTracker(Scenarios set) {
        scale = BigDecimal.valueOf(set.gamma());
        set.shares().values().forEach(this::addScenario);
    }

    @Override
    void change(Term term, int sign) {
        if (!parts.containsKey(term.category())) {
            addScenario(Map.of(term.category(), 1.0));
        }
        var amount = BigDecimal.valueOf(sign * term.deviation());
        for (Part part : parts.getOrDefault(term.category(), List.of())) {
            part.total().sum = part.total().sum.add(part.share().multiply(amount));
        }
    }

    @Override
    public long extra() {
        return Costs.roundedUp(worstTotal().sum.multiply(scale));
    }

    /** The shares of the worst scenario. */
    Map<String, Double> worst() {
        return worstTotal().shares;
    }

    private Total worstTotal() {
        return totals.stream().max(Comparator.comparing(total -> total.sum)).orElseGet(() -> new Total(Map.of()));
    }

    private void addScenario(Map<String, Double> shares) {
        var total = new Total(shares);
        totals.add(total);
        shares.forEach((category, share) -> parts.computeIfAbsent(category, unused -> new ArrayList<>())
                .add(new Part(total, BigDecimal.valueOf(share))));
    }
}
