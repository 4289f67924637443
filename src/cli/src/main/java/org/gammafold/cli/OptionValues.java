package org.gammafold.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.cli.internal.input.BadInputException;

/** Reads and checks the values of options. */
final class OptionValues {

    private static final int MOST_GAMMAS = 200;
    private static final String NUMBER = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "(?:\\.\\." + NUMBER + "(?::" + NUMBER + ")?)?");
    private static final Pattern TIME = Pattern.compile(NUMBER + " *(ms|s|m|min|h)?");
    private static final Pattern SHARE = Pattern.compile(NUMBER + " *(%)?");

    private OptionValues() {}

    /** Numbers and ranges between commas, such as {@code 0..2:0.5,5}. Each value is kept once, where it first occurs. */
    static List<Double> gammas(String text) {
        var seen = new TreeSet<BigDecimal>();
        var gammas = new ArrayList<Double>();
        for (String part : text.split(",", -1)) {
            Matcher range = RANGE.matcher(part.strip());
            if (!range.matches()) {
                throw bad("--gamma", text, "must be numbers from 0 to 999999999, such as 2 or 0,1,5 or 0..10");
            }
            var first = new BigDecimal(range.group(1));
            BigDecimal last = range.group(2) == null ? first : new BigDecimal(range.group(2));
            BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
            if (last.compareTo(first) < 0 || step.signum() == 0) {
                throw bad("--gamma", text, "must count upwards, such as 0..10, or 0..10:2 for every second value");
            }
            for (BigDecimal gamma = first; gamma.compareTo(last) <= 0; gamma = gamma.add(step)) {
                if (seen.add(gamma)) {
                    gammas.add(gamma.doubleValue());
                }
                if (gammas.size() > MOST_GAMMAS) {
                    throw bad(
                            "--gamma", text, "has more than " + MOST_GAMMAS + " values. Give a step, as in 0..1000:50");
                }
            }
        }
        return gammas;
    }

    /** A bare number is seconds. */
    static Duration time(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (time.matches()) {
            long unit =
                    switch (String.valueOf(time.group(2))) {
                        case "ms" -> 1;
                        case "m", "min" -> 60_000;
                        case "h" -> 3_600_000;
                        default -> 1000;
                    };
            long millis = Math.round(Double.parseDouble(time.group(1)) * (double) unit);
            if (millis > 0) {
                return Duration.ofMillis(millis);
            }
        }
        throw bad("--time", text, "must be a time above zero, such as 500ms, 10s, 5m or 1h");
    }

    /** A decimal or a percentage, from 0 up to a limit. */
    static BigDecimal share(String option, String text, int most) {
        Matcher matcher = SHARE.matcher(text.strip());
        if (matcher.matches()) {
            BigDecimal share = new BigDecimal(matcher.group(1)).movePointLeft(matcher.group(2) == null ? 0 : 2);
            if (share.compareTo(BigDecimal.valueOf(most)) <= 0) {
                return share;
            }
        }
        throw bad(option, text, "must be a share from 0 to " + most + ", such as 0.1 or 10%");
    }

    static BigDecimal amount(String option, String text) {
        if (!text.strip().matches(NUMBER)) {
            throw bad(option, text, "must be a number from 0 to 999999999, such as 40 or 2.5");
        }
        return new BigDecimal(text.strip());
    }

    static int count(String option, int value, int most) {
        if (value < 1 || value > most) {
            throw bad(option, value, "must be from 1 to " + most);
        }
        return value;
    }

    static BadInputException bad(String option, Object value, String rule) {
        return new BadInputException("%s (%s) %s.".formatted(option, value, rule));
    }
}
