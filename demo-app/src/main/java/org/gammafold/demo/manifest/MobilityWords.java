package org.gammafold.demo.manifest;

import java.util.regex.Pattern;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a mobility from the words of a cell. A word that brokers use in different senses, such as "Ambulette", is not read. */
final class MobilityWords {
    private static final Pattern STRETCHER =
            Pattern.compile("\\b(stretchers?|strchr|strt?|gurney|litter|liegend|liege|trage)\\b|^s$");
    private static final Pattern WHEELCHAIR = Pattern.compile(
            "wheel ?chair|rollstuhl|tragestuhl|\\b(w c|[emx]?wc[hrv]?|wchr|wchair|whc|whlchr|wav|power ?chair|scooter|para ?lift)\\b|^wh?$");
    private static final Pattern AMBULATORY = Pattern.compile(
            "\\b(ambulatory|ambulant|ambu?|ambi|walk(s|er|ing)?|cane|crutches|rollator|sedan|taxi|cab|livery|gehend|gehfahig|sitzend)\\b|^am?$");
    private static final Pattern NEGATION = Pattern.compile("\\b(no|non|not|without|kein|keine|nicht|ohne)\\b");

    private MobilityWords() {}

    /** The most demanding kind that the cell names; null if it names none, or denies one. */
    static @Nullable Mobility read(String cell) {
        String words = String.join(" ", Spelling.words(cell));
        if (NEGATION.matcher(words).find()) {
            return null;
        }
        if (STRETCHER.matcher(words).find()) {
            return Mobility.STRETCHER;
        }
        if (WHEELCHAIR.matcher(words).find()) {
            return Mobility.WHEELCHAIR;
        }
        return AMBULATORY.matcher(words).find() ? Mobility.AMBULATORY : null;
    }

    /** Whether the cell tells a driver more than the kind does, as "Power wheelchair" and "Walker" do. */
    static boolean saysMore(String cell) {
        return Spelling.letters(cell).length() > 3
                && !Spelling.letters(cell)
                        .matches(
                                "ambulatory|walk(s|ing)|sedan|taxi|livery|wheelchair(van)?|wchr|stretcher|gurney|gehend|sitzend|rollstuhl|liegend");
    }
}
