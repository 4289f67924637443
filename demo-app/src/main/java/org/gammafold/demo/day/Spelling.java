package org.gammafold.demo.day;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares words that people type. */
public final class Spelling {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spelling() {}

    /** In lower case and without accents. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("ß", "ss");
    }

    /** The folded runs of letters and digits. */
    public static List<String> words(String text) {
        return NO_LETTER
                .splitAsStream(folded(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Only the folded letters and digits. */
    public static String letters(String text) {
        return String.join("", words(text));
    }

    /** How many letters must be added, dropped, changed or swapped with a neighbour; {@code most + 1} for any more than that. */
    public static int typos(String one, String other, int most) {
        return typos(one, 0, other, 0, most);
    }

    private static int typos(String one, int from, String other, int otherFrom, int most) {
        int i = from;
        int j = otherFrom;
        while (i < one.length() && j < other.length() && one.charAt(i) == other.charAt(j)) {
            i++;
            j++;
        }
        int left = one.length() - i;
        int otherLeft = other.length() - j;
        if (left == 0 || otherLeft == 0) {
            return Math.min(most + 1, left + otherLeft);
        }
        if (most == 0 || Math.abs(left - otherLeft) > most) {
            return most + 1;
        }
        int rest = typos(one, i + 1, other, j + 1, most - 1);
        rest = Math.min(rest, Math.min(typos(one, i + 1, other, j, most - 1), typos(one, i, other, j + 1, most - 1)));
        if (left > 1 && otherLeft > 1 && one.charAt(i) == other.charAt(j + 1) && one.charAt(i + 1) == other.charAt(j)) {
            rest = Math.min(rest, typos(one, i + 2, other, j + 2, most - 1));
        }
        return 1 + rest;
    }
}
