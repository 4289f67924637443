package org.gammafold.demo.address;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One way to take a typed address apart.
 *
 * @param name the words that may be the street or the clinic
 * @param number the house number next to them; empty if there is none
 * @param rest the words that follow, which may give the postcode and the town
 */
record Reading(List<String> name, String number, List<String> rest) {

    private static final int LONGEST_NAME = 8;
    private static final Pattern FLAT = Pattern.compile(
            "(?i)(#|\\b(apt|apartment|suite|ste|unit|flat|room|rm|floor|whg|wohnung|zimmer)\\b)[.# ]*(\\w?\\d+\\w?|\\w)\\b");
    private static final Pattern NUMBER_SIGN = Pattern.compile("(?i)\\b(nr|no)\\b\\.? ?(?=\\d)");

    /** Longer names come first. A name never runs over a comma. */
    static List<Reading> allOf(String address) {
        var words = new ArrayList<String>();
        var parts = new ArrayList<Integer>();
        String[] texts = NUMBER_SIGN
                .matcher(FLAT.matcher(address).replaceAll(","))
                .replaceAll(" ")
                .split("[,;()]", -1);
        for (int part = 0; part < texts.length; part++) {
            words.addAll(AddressWords.of(texts[part]));
            parts.addAll(Collections.nCopies(words.size() - parts.size(), part));
        }
        var readings = new ArrayList<Reading>();
        for (int length = LONGEST_NAME; length > 0; length--) {
            for (int from = 0; from + length <= words.size(); from++) {
                if (parts.get(from).equals(parts.get(from + length - 1))) {
                    addReadings(words, parts, from, from + length, readings);
                }
            }
        }
        return readings;
    }

    private static void addReadings(List<String> words, List<Integer> parts, int from, int to, List<Reading> readings) {
        List<String> name = words.subList(from, to);
        List<String> after = words.subList(to, words.size());
        if (from > 0 && AddressWords.isNumber(words.get(from - 1))) {
            readings.add(new Reading(name, words.get(from - 1), after));
        } else if (from > 1
                && AddressWords.isNumber(words.get(from - 2))
                && isLetter(words.get(from - 1))
                && !AddressWords.isDirection(words.get(from - 1))) {
            readings.add(new Reading(name, words.get(from - 2) + words.get(from - 1), after));
        }
        if (from > 0 && parts.get(from).equals(parts.get(from - 1))) {
            return;
        }
        if (!after.isEmpty() && AddressWords.isNumber(after.get(0))) {
            int length =
                    after.size() > 1 && isLetter(after.get(1)) && parts.get(to).equals(parts.get(to + 1)) ? 2 : 1;
            List<String> rest = after.subList(length, after.size());
            // As in "Testville, Elm St 12".
            readings.add(new Reading(
                    name, String.join("", after.subList(0, length)), rest.isEmpty() ? words.subList(0, from) : rest));
        }
        if (from == 0) {
            readings.add(new Reading(name, "", after));
        }
    }

    private static boolean isLetter(String word) {
        return word.length() == 1 && Character.isLetter(word.charAt(0));
    }

    /** The map may give a building several numbers, as in "12;14" or "12-14". */
    boolean isNumberOf(MapEntry house) {
        return Arrays.stream(house.number().split("[;,]", -1))
                .map(own -> String.join("", AddressWords.of(own)))
                .anyMatch(own -> own.equals(number)
                        || (!house.number().contains("/")
                                && List.of(own.split("x", -1)).contains(number)));
    }

    /** How far along the street another house is likely to be. The other side counts as farther. */
    int stepsTo(MapEntry house) {
        int steps = Math.abs(leadingNumber(number) - leadingNumber(house.number()));
        return steps + 5 * (steps % 2);
    }

    private static int leadingNumber(String text) {
        return Integer.parseInt("0" + text.replaceFirst("(?s)^(\\d{0,6}).*", "$1"));
    }
}
