package org.gammafold.cli;

import java.util.Locale;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.core.risk.Law;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that play days on the plans. */
final class SimulationOptions {

    private static final int DEFAULT_DAYS = 2000;
    private static final String FULL = "full";

    /** How to play, once the options are checked. */
    record Play(Law law, int days, long seed) {}

    @Option(names = "--simulate", paramLabel = "DAYS", description = "Play this many days on each plan, such as 2000.")
    private @Nullable Integer days;

    @Option(
            names = "--delay-chance",
            paramLabel = "SHARE",
            description = "The chance that one thing goes wrong in full. Default: 0.15.")
    private @Nullable String chance;

    @Option(
            names = "--law",
            paramLabel = "NAME",
            description = "How things go wrong: full (default), uniform or log-normal.")
    private @Nullable String law;

    private @Nullable Law learned;
    private boolean always;

    /** Plays the days of a history in place of --law. */
    void learn(Law history) {
        if (law != null || chance != null) {
            throw new BadInputException("--history says how things go wrong. Leave out --law and --delay-chance.");
        }
        learned = history;
        always = true;
    }

    /** Plays days even if no option here asks for it. */
    void playAlways() {
        always = true;
    }

    /** Null if nothing asks for a simulation. */
    @Nullable
    Play play(boolean needed, long seed) {
        if (!needed && !always && days == null && chance == null && law == null) {
            return null;
        }
        return new Play(
                law(), days == null ? DEFAULT_DAYS : OptionValues.count("--simulate", days, Law.MAX_DAYS), seed);
    }

    Law law() {
        if (learned != null) {
            return learned;
        }
        String name = law == null ? FULL : law.toLowerCase(Locale.ROOT);
        if (chance != null && !name.equals(FULL)) {
            throw new BadInputException("--delay-chance belongs to --law full. Leave out one of the two options.");
        }
        return switch (name) {
            case FULL ->
                Law.fullDeviation(OptionValues.share("--delay-chance", chance == null ? "0.15" : chance, 1)
                        .doubleValue());
            case "uniform" -> Law.uniform();
            case "log-normal", "lognormal" -> Law.logNormal();
            default -> throw OptionValues.bad("--law", name, "must be full, uniform or log-normal");
        };
    }
}
