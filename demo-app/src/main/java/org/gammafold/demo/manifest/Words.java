package org.gammafold.demo.manifest;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import org.gammafold.demo.day.Mobility;
import org.gammafold.demo.day.Refusal;
import org.jspecify.annotations.Nullable;

/** Reads the cells that hold a word or a number. */
final class Words {

    private static final Set<String> NOTHING =
            Set.of("", "-", "--", "–", "—", "n/a", "na", "null", "none", "nan", "\\n");

    private Words() {}

    /** Only the letters and digits, in lower case and without accents. */
    static String letters(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss")
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** Whether a cell is empty or holds one of the marks that exports write for no value. */
    static boolean isNothing(String text) {
        return NOTHING.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean saysWillCall(String text) {
        return Set.of("willcall", "wc", "call", "abruf", "aufabruf").contains(letters(text));
    }

    static Mobility mobility(String text) {
        return switch (letters(text)) {
            case "ambulatory", "amb", "a", "walking", "walks", "walker", "gehend", "gehfahig" -> Mobility.AMBULATORY;
            case "wheelchair", "wc", "wch", "wchr", "w", "wav", "rollstuhl", "tragestuhl" -> Mobility.WHEELCHAIR;
            case "stretcher", "str", "gurney", "liegend" -> Mobility.STRETCHER;
            default ->
                throw Refusal.invalid("\"%s\" is not a mobility. Write Ambulatory, Wheelchair or Stretcher.", text);
        };
    }

    static @Nullable Boolean flag(String text) {
        if (isNothing(text)) {
            return null;
        }
        return switch (letters(text)) {
            case "y", "yes", "true", "t", "1", "x", "j", "ja", "wahr", "willcall", "cancelled", "canceled" -> true;
            case "n", "no", "false", "f", "0", "nein", "falsch" -> false;
            default -> throw Refusal.invalid("\"%s\" is neither yes nor no. Write Y or N.", text);
        };
    }

    static boolean saysCancelled(String status) {
        return letters(status).matches("cancel.*|cxl|deleted|void|noshow|storn.*|abgesagt");
    }

    static @Nullable Integer minutes(String text) {
        if (isNothing(text)) {
            return null;
        }
        String digits = text.replaceFirst("(?i)([.,]0)? ?(min\\p{L}*\\.?)?$", "");
        if (!digits.matches("\\d{1,4}")) {
            throw Refusal.invalid("\"%s\" is not a number of minutes. Write a whole number, such as 15.", text);
        }
        return Integer.valueOf(digits);
    }

    static @Nullable Double degrees(String text, int most) {
        if (isNothing(text)) {
            return null;
        }
        String number = text.replace(',', '.').replace('−', '-').replace("°", "");
        if (!number.matches("[-+]?\\d{0,3}\\.?\\d+([eE][-+]?\\d{1,2})?")
                || Math.abs(Double.parseDouble(number)) > most) {
            throw Refusal.invalid(
                    "\"%s\" is not a coordinate. Write degrees from -%d to %d, such as 49.5811.", text, most, most);
        }
        return Double.valueOf(number);
    }
}
