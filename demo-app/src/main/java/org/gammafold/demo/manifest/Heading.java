package org.gammafold.demo.manifest;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammafold.demo.day.Spelling;

/** The kinds of word in a column's header. They may be joined in any way, run together, cut short or mistyped. */
record Heading(Set<Word> words) {
    private static final int LONGEST = 120;
    private static final Map<String, Word> VOCABULARY = vocabulary();
    private static final Pattern CAPITAL_OR_DIGIT = Pattern.compile(
            "(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    /** What follows a dash or a bracket in a long header says how to fill the column in. */
    private static final Pattern ADVICE = Pattern.compile("^(.{8,50}?) ?(\\(| [-–] ).{30,}");

    private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern TWO_WORDS_FOR_ONE = Pattern.compile(
            "\\b(p u|d o b|d o|w c|will call|round trip|one way|wheel chair|car seat|nach name)(?=s?\\b)");

    /** Words of two letters turn up inside any other, so only these count there. */
    private static final Set<String> SHORT_PARTS =
            Set.of("pu", "do", "to", "id", "no", "nr", "of", "up", "is", "cd", "dt", "wc");

    private static Map<String, Word> vocabulary() {
        var vocabulary = new LinkedHashMap<String, Word>();
        for (Word word : Word.values()) {
            word.spellings().forEach(spelling -> vocabulary.put(spelling, word));
        }
        return vocabulary;
    }

    static Heading of(String written) {
        String header = written.length() > 50 ? ADVICE.matcher(written).replaceFirst("$1") : written;
        if (header.length() > LONGEST) {
            return new Heading(Set.of(Word.UNKNOWN));
        }
        Set<Word> words = wordsOf(BRACKETED.matcher(header).replaceAll(" "));
        // Brackets hold either a word that counts, as in "City (dest)", or advice on filling in the column.
        BRACKETED
                .matcher(header)
                .results()
                .map(bracket -> wordsOf(bracket.group(1)))
                .filter(inside -> inside.size() == 1 && !inside.contains(Word.UNKNOWN) && !inside.contains(Word.NUMBER))
                .forEach(words::addAll);
        return new Heading(words);
    }

    private static Set<Word> wordsOf(String text) {
        String spaced = String.join(
                " ",
                Spelling.words(
                        CAPITAL_OR_DIGIT.matcher(text.replace("#", " number ")).replaceAll(" ")));
        Set<Word> words = EnumSet.noneOf(Word.class);
        for (String token : Spelling.words(TWO_WORDS_FOR_ONE
                .matcher(spaced)
                .replaceAll(pair -> pair.group().replace(" ", "")))) {
            words.addAll(read(token));
        }
        words.remove(Word.FILLER);
        return words;
    }

    private static List<Word> read(String token) {
        List<Word> parts = split(token, true);
        if (!parts.isEmpty()) {
            return parts;
        }
        if (token.matches("[fl]name")) {
            return List.of(token.startsWith("f") ? Word.FIRST : Word.LAST, Word.NAME);
        }
        Optional<Word> near = only(spelling -> token.length() >= 3 && spelling.startsWith(token))
                .or(() -> only(spelling -> spelling.length() >= 6 && Spelling.typos(token, spelling, 1) <= 1));
        if (near.isPresent()) {
            return List.of(near.get());
        }
        return VOCABULARY.keySet().stream()
                        .anyMatch(spelling -> VOCABULARY.get(spelling) == Word.PRIVATE
                                && spelling.length() > 4
                                && token.contains(spelling))
                ? List.of(Word.PRIVATE)
                : List.of(Word.UNKNOWN);
    }

    private static Optional<Word> only(Predicate<String> matches) {
        List<Word> found = VOCABULARY.keySet().stream()
                .filter(matches)
                .map(VOCABULARY::get)
                .distinct()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The known words that make up the token, longest first; none if there is no such split. */
    private static List<Word> split(String token, boolean whole) {
        for (int end = token.length(); end > 0; end--) {
            String start = token.substring(0, end);
            Word word = VOCABULARY.get(start);
            if (word == null && end > 2 && start.endsWith("s")) {
                word = end > 3 || start.equals("ids") ? VOCABULARY.get(start.substring(0, end - 1)) : null;
            }
            boolean all = end == token.length();
            if (word == null || !(end > 2 || SHORT_PARTS.contains(start) || (whole && all))) {
                continue;
            }
            List<Word> rest = all ? List.of() : split(token.substring(end), false);
            if (all || !rest.isEmpty()) {
                return Stream.concat(Stream.of(word), rest.stream()).toList();
            }
        }
        return List.of();
    }

    /** Whether it has any of these. */
    boolean has(Word... any) {
        return Arrays.stream(any).anyMatch(words::contains);
    }

    /** Whether it has some of these, and nothing else. */
    boolean hasOnly(Word... allowed) {
        return !words.isEmpty() && List.of(allowed).containsAll(words);
    }

    boolean isUnderstood() {
        return !words.isEmpty() && !has(Word.UNKNOWN) && !hasOnly(Word.ONE, Word.TWO);
    }

    /** A birth date or an insurance number, which brokers also call a member id. */
    boolean isPrivate() {
        return has(Word.PRIVATE) || (has(Word.PERSON) && has(Word.ID) && !has(Word.TRIP, Word.NAME));
    }
}
