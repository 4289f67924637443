package org.gammafold.demo.address;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Spelling;

/** Spells the words of an address in one way, so that "N. Main St" equals "North Main Street", and "Hauptstr." "Hauptstraße". */
final class AddressWords {

    /** Each group's first word stands for the others. Words that share an abbreviation share a group. */
    private static final Map<String, String> KINDS = spellings(
            "street st saint sankt, strasse str, avenue ave av, road rd, drive dr doctor doktor, lane ln, boulevard blvd, court ct, place pl platz, circle cir, terrace ter terr, highway hwy, parkway pkwy, square sq, trail trl, crescent cres, way wy");

    private static final Map<String, String> DIRECTIONS =
            spellings("north n, south s, east e, west w, northeast ne, northwest nw, southeast se, southwest sw");
    private static final Map<String, String> OTHERS = spellings(
            "center centre ctr, hospital hosp, medical med, memorial mem, university univ, krankenhaus kh, mount mt, fort ft, professor prof, burgermeister bgm, 1 first, 2 second, 3 third, 4 fourth, 5 fifth, 6 sixth, 7 seventh, 8 eighth, 9 ninth, 10 tenth");

    private static final Pattern RANGE = Pattern.compile("(?<=\\d[a-z]?) ?[-–/] ?(?=\\d)");
    private static final Pattern RUN_TOGETHER = Pattern.compile("(?<=\\p{L}{3})(?=\\d)");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(st|nd|rd|th)$");
    private static final Pattern UMLAUT = Pattern.compile("(?<=[aou])e");
    private static final Pattern SHORT_ENDING = Pattern.compile("(?<=\\p{L}{3})(str|pl|platz)$");

    private AddressWords() {}

    private static Map<String, String> spellings(String groups) {
        var spellings = new HashMap<String, String>();
        for (String group : groups.split(",", -1)) {
            List<String> words = Spelling.words(group);
            words.forEach(word -> spellings.put(word, words.get(0)));
        }
        return spellings;
    }

    /** The words in lower case. A range of numbers is one word, with an x for its dash. */
    static List<String> of(String text) {
        String folded = Spelling.folded(text).replace("'", "").replace("’", "");
        return Spelling.words(
                RUN_TOGETHER.matcher(RANGE.matcher(folded).replaceAll("x")).replaceAll(" "));
    }

    /** The same for every spelling of a name. */
    static String key(List<String> words) {
        return words.stream().map(AddressWords::spelledOut).collect(Collectors.joining());
    }

    static String key(String name) {
        return key(of(name));
    }

    /** The key without directions and words such as "Street", which people leave out or mix up. */
    static String core(List<String> words) {
        return key(words.stream()
                .filter(word -> !KINDS.containsKey(word) && !isDirection(word))
                .toList());
    }

    static boolean isDirection(String word) {
        return DIRECTIONS.containsKey(word);
    }

    static boolean isNumber(String word) {
        return Character.isDigit(word.charAt(0)) && !ORDINAL.matcher(word).find();
    }

    static String spelledOut(String word) {
        String whole = KINDS.getOrDefault(word, DIRECTIONS.getOrDefault(word, OTHERS.getOrDefault(word, word)));
        String ended = SHORT_ENDING.matcher(whole).replaceFirst(ending -> KINDS.get(ending.group()));
        return UMLAUT.matcher(ORDINAL.matcher(ended).replaceFirst("")).replaceAll("");
    }
}
