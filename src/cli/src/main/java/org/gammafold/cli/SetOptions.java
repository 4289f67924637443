package org.gammafold.cli;

import java.util.List;
import java.util.Locale;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.core.Robustness;
import org.gammafold.core.set.Budget;
import org.gammafold.core.set.CappedEllipsoid;
import org.gammafold.core.set.Ellipsoid;
import org.gammafold.core.set.Globalized;
import org.gammafold.core.set.Reserve;
import org.gammafold.core.set.UncertaintySet;
import org.gammafold.core.set.ViolationBound;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the uncertainty set and its sizes. */
final class SetOptions {

    private static final String BUDGET = "budget";
    private static final String GLOBALIZED = "globalized";

    @Option(
            names = "--gamma",
            paramLabel = "LIST",
            description = "How many things may go wrong: 2, or 0,1,5, or 0..10, or 0..10:2. Default: 1.")
    private @Nullable String gamma;

    String defaultGamma = "1";

    @Option(
            names = "--risk",
            paramLabel = "SHARE",
            description = "In place of --gamma: the accepted chance that a day costs more than the worst case.")
    private @Nullable String risk;

    @Option(
            names = "--set",
            paramLabel = "NAME",
            description = "budget (default), ellipsoid, capped-ellipsoid or globalized.")
    private String set = BUDGET;

    @Option(
            names = "--reserve",
            paramLabel = "RULE",
            description = "For a globalized set: linear:5, quadratic:2 or table:1,3,8.")
    private @Nullable String reserve;

    /** The sizes to solve for, given how many terms can go wrong. */
    List<Double> gammas(int terms) {
        if (risk == null) {
            List<Double> gammas = OptionValues.gammas(gamma == null ? defaultGamma : gamma);
            if (name().equals(GLOBALIZED) && gammas.stream().anyMatch(size -> size != Math.rint(size))) {
                throw OptionValues.bad("--gamma", String.valueOf(gamma), "must be whole numbers for a globalized set");
            }
            return gammas;
        }
        if (gamma != null || !name().equals(BUDGET)) {
            throw new BadInputException(
                    "--risk chooses the gamma of a plain budget. Leave out --gamma and --set, or --risk.");
        }
        try {
            double chance = OptionValues.share("--risk", risk, 1).doubleValue();
            return List.of(Math.ceil(100 * ViolationBound.gamma(terms, chance)) / 100);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--risk: " + e.getMessage(), e);
        }
    }

    /** The set at size 0, for costs in steps of the unit. */
    Robustness robustness(Unit unit) {
        if (reserve != null && !name().equals(GLOBALIZED)) {
            throw OptionValues.bad("--reserve", reserve, "belongs to a globalized set. Add --set globalized");
        }
        UncertaintySet chosen =
                switch (name()) {
                    case BUDGET -> new Budget(0);
                    case "ellipsoid" -> new Ellipsoid(0);
                    case "capped-ellipsoid" -> new CappedEllipsoid(0);
                    case GLOBALIZED -> globalized(unit);
                    default ->
                        throw OptionValues.bad(
                                "--set", set, "must be budget, ellipsoid, capped-ellipsoid or globalized");
                };
        return Robustness.of(chosen);
    }

    /** Refuses what makes sense only where terms go wrong separately. */
    void requirePlainGamma(String model) {
        if (!name().equals(BUDGET) || risk != null) {
            throw new BadInputException(
                    ("%s works with qap and --model lateness. In --model %s a delay carries on down the"
                                    + " route, which needs a plain --gamma.")
                            .formatted(risk == null ? "--set " + set : "--risk", model));
        }
    }

    /** A sentence on the set, or nothing for a plain budget. */
    String description() {
        return switch (name()) {
            case BUDGET -> "";
            case GLOBALIZED -> " The set is globalized, with the reserve " + reserve + ".";
            default -> " Gamma is the radius of the " + name().replace('-', ' ') + ".";
        };
    }

    private Globalized globalized(Unit unit) {
        if (reserve == null) {
            throw new BadInputException(
                    "--set globalized needs a reserve, such as --reserve linear:5 or --reserve quadratic:2.");
        }
        try {
            return new Globalized(0, Reserve.parse(reserve).times(unit.stepsInOne()));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--reserve: " + e.getMessage(), e);
        }
    }

    private String name() {
        return set.toLowerCase(Locale.ROOT);
    }
}
