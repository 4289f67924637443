package org.gammafold.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.gammafold.core.internal.Settings;
import org.gammafold.core.set.Bands;
import org.gammafold.core.set.BoundedEllipsoid;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.CategoryBudgets;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.GlobalizedSize;
import org.gammafold.core.set.GrowingBudget;
import org.gammafold.core.set.GrowingKnapsacks;
import org.gammafold.core.set.Knapsacks;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.RiskBudget;
import org.gammafold.core.set.Scenarios;
import org.gammafold.core.set.UncertaintySet;

/** Reads what {@link UncertaintySet#toSettings} writes. */
final class SetSettings {

    private static final String SET = "set";
    private static final String GAMMA = "gamma";
    private static final String RISK = "risk";
    private static final String RESERVE = "reserve";

    /** The values of {@code set}, with the keys that each has besides {@code gamma}. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private enum Kind {
        BUDGET(RISK),
        ELLIPSOID,
        CAPPED_ELLIPSOID("bounds"),
        GLOBALIZED(RESERVE, "covered"),
        GLOBALIZED_SIZE(RESERVE, "min-scale", "max-scale"),
        KNAPSACK("weights", "bounds", "growth", "knapsacks"),
        CATEGORIES("categories"),
        BANDS("bands"),
        GROWING("per-term"),
        SCENARIOS("scenarios");

        final List<String> keys;

        Kind(String... keys) {
            this.keys = List.of(keys);
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Settings settings;

    private SetSettings(Settings settings) {
        this.settings = settings;
    }

    static UncertaintySet read(Settings settings) {
        return new SetSettings(settings).read();
    }

    private UncertaintySet read() {
        Kind kind = kind();
        checkKeys(kind);
        if (settings.has(RISK)) {
            return risk();
        }
        double gamma = kind == Kind.SCENARIOS && !settings.has(GAMMA) ? 1 : settings.number(GAMMA);
        Budget plain = checked(GAMMA, () -> new Budget(gamma));
        return switch (kind) {
            case BUDGET -> plain;
            case ELLIPSOID -> new Ellipsoid(gamma);
            case CAPPED_ELLIPSOID ->
                settings.has("bounds")
                        ? checked("bounds", () -> new BoundedEllipsoid(gamma, settings.numbers("bounds")))
                        : new CappedEllipsoid(gamma);
            case GLOBALIZED -> globalized(gamma);
            case GLOBALIZED_SIZE -> globalizedSize(gamma);
            case KNAPSACK -> withGrowth(knapsacks(gamma));
            case SCENARIOS -> scenarios(gamma);
            case CATEGORIES -> checked("categories", () -> new CategoryBudgets(gamma, settings.numbers("categories")));
            case BANDS -> checked("bands", () -> new Bands(gamma, bands(settings.text("bands"))));
            case GROWING -> checked("per-term", () -> new GrowingBudget(gamma, settings.number("per-term")));
        };
    }

    private Kind kind() {
        String name = settings.has(SET) ? settings.text(SET) : "budget";
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name.replace('-', '_')))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("The setting %s (%s) must be one of %s."
                        .formatted(settings.name(SET), name, List.of(Kind.values()))));
    }

    private void checkKeys(Kind kind) {
        for (Kind other : Kind.values()) {
            for (String key : other.keys) {
                if (settings.has(key) && !kind.keys.contains(key)) {
                    String sets = Arrays.stream(Kind.values())
                            .filter(owner -> owner.keys.contains(key))
                            .map(Kind::toString)
                            .collect(Collectors.joining(" or "));
                    throw new IllegalArgumentException(
                            "The setting %s does not apply to the set \"%s\". Remove it, or set %s to %s."
                                    .formatted(settings.name(key), kind, settings.name(SET), sets));
                }
            }
        }
        var known = new ArrayList<>(List.of(GAMMA, SET));
        known.addAll(kind.keys);
        settings.allowOnly(known);
    }

    private UncertaintySet risk() {
        if (settings.has(GAMMA)) {
            throw new IllegalArgumentException(
                    "Both %s and %s are set, but a risk chooses the gamma. Remove one of them."
                            .formatted(settings.name(GAMMA), settings.name(RISK)));
        }
        return checked(RISK, () -> new RiskBudget(settings.number(RISK)));
    }

    private UncertaintySet globalized(double gamma) {
        Reserve reserve = checked(RESERVE, () -> Reserve.parse(settings.text(RESERVE)));
        double covered = settings.has("covered") ? settings.number("covered") : 0;
        if (!(covered >= 0 && covered % 1 == 0)) {
            throw new IllegalArgumentException("The setting %s (%s) must be a whole number of 0 or more."
                    .formatted(settings.name("covered"), settings.text("covered")));
        }
        return checked(GAMMA, () -> new Globalized(0, (int) covered, reserve).withGamma(gamma));
    }

    private UncertaintySet globalizedSize(double gamma) {
        Reserve reserve = checked(RESERVE, () -> Reserve.parse(settings.text(RESERVE)));
        double least = settings.has("min-scale") ? settings.number("min-scale") : 1;
        checked("min-scale", () -> new GlobalizedSize(0, least, least, reserve));
        var empty = checked("max-scale", () -> new GlobalizedSize(0, least, settings.number("max-scale"), reserve));
        return checked(GAMMA, () -> empty.withGamma(gamma));
    }

    private UncertaintySet scenarios(double gamma) {
        return checked("scenarios", () -> new Scenarios(gamma, settings.table("scenarios")));
    }

    private UncertaintySet withGrowth(Knapsacks knapsacks) {
        var further = new TreeMap<String, Map<String, Double>>();
        settings.groups("knapsacks").forEach((name, group) -> further.put(name, group.numbers("growth")));
        Map<String, Double> growth = settings.numbers("growth");
        return growth.isEmpty() && further.values().stream().allMatch(Map::isEmpty)
                ? knapsacks
                : checked("growth", () -> new GrowingKnapsacks(knapsacks, growth, further));
    }

    private Knapsacks knapsacks(double gamma) {
        var further = new TreeMap<String, Knapsacks.Knapsack>();
        settings.groups("knapsacks").forEach((name, group) -> {
            group.allowOnly(List.of("capacity", "weights", "growth"));
            further.put(
                    name,
                    checked(
                            "knapsacks." + name,
                            () -> new Knapsacks.Knapsack(group.number("capacity"), group.numbers("weights"))));
        });
        Map<String, Double> weights = checked("weights", () -> new Knapsacks(gamma, settings.numbers("weights")))
                .weights();
        return checked(
                settings.has("bounds") ? "bounds" : "knapsacks",
                () -> new Knapsacks(gamma, weights, settings.numbers("bounds"), further));
    }

    private static List<Bands.Band> bands(String text) {
        var bands = new ArrayList<Bands.Band>();
        for (String band : text.split(",", -1)) {
            String[] parts = band.split(":", -1);
            try {
                bands.add(new Bands.Band(
                        Double.parseDouble(parts[0]), Double.parseDouble(parts.length == 2 ? parts[1] : "")));
            } catch (NumberFormatException e) {
                throw new IllegalArgumentException(
                        "The bands (" + text + ") must be pairs of share and count, like 0.5:4,0.25:10.", e);
            }
        }
        return bands;
    }

    /** Puts the key in front of an error that does not name it. */
    private <T> T checked(String key, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            String name = settings.name(key);
            throw String.valueOf(e.getMessage()).contains(name)
                    ? e
                    : new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }
}
