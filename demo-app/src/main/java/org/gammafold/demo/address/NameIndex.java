package org.gammafold.demo.address;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Spelling;

/** Map entries by name, found despite abbreviations and typos. */
final class NameIndex {

    /** From best to worst. */
    enum Likeness {
        SAME,
        ONE_TYPO,
        SIMILAR
    }

    private static final int SHORTEST_WITH_A_TYPO = 6;
    private static final Pattern LETTERS = Pattern.compile("\\D+");

    private final Map<String, List<MapEntry>> byKey = new HashMap<>();
    private final Map<String, Set<String>> keysByCore = new HashMap<>();
    private final NavigableMap<Integer, List<String>> keysByLength = new TreeMap<>();

    NameIndex(Stream<MapEntry> entries) {
        entries.collect(Collectors.groupingBy(MapEntry::name)).forEach((name, named) -> {
            String key = AddressWords.key(name);
            // A typo in "Platz" is near the name as it is written, and not near its key.
            Stream.of(key, String.join("", AddressWords.of(name)))
                    .distinct()
                    .forEach(spelling -> byKey.computeIfAbsent(spelling, none -> new ArrayList<>())
                            .addAll(named));
            keysByCore
                    .computeIfAbsent(AddressWords.core(AddressWords.of(name)), none -> new TreeSet<>())
                    .add(key);
        });
        keysByCore.remove("");
        byKey.keySet().stream()
                .sorted()
                .forEach(key -> keysByLength
                        .computeIfAbsent(key.length(), none -> new ArrayList<>())
                        .add(key));
    }

    List<MapEntry> find(List<String> words, Likeness likeness) {
        String key = AddressWords.key(words);
        Stream<String> keys =
                switch (likeness) {
                    case SAME -> Stream.of(key);

                    case ONE_TYPO ->
                        Stream.of(key, String.join("", words)).distinct().flatMap(typed -> within(typed, 1));
                    case SIMILAR ->
                        Stream.concat(
                                keysByCore.getOrDefault(AddressWords.core(words), Set.of()).stream(), within(key, 2));
                };
        return keys.distinct()
                .flatMap(found -> byKey.getOrDefault(found, List.of()).stream())
                .toList();
    }

    /** 15th Street is no typo for 16th Street. */
    private Stream<String> within(String key, int typos) {
        if (key.length() < SHORTEST_WITH_A_TYPO + 3 * (typos - 1)) {
            return Stream.empty();
        }
        String digits = LETTERS.matcher(key).replaceAll("");
        return keysByLength.subMap(key.length() - typos, true, key.length() + typos, true).values().stream()
                .flatMap(List::stream)
                .filter(other -> Spelling.typos(key, other, typos) <= typos
                        && LETTERS.matcher(other).replaceAll("").equals(digits));
    }

    /** The entries whose name has all of these words in it. */
    List<MapEntry> containing(List<String> words) {
        List<String> parts = words.stream().map(AddressWords::spelledOut).toList();
        return byKey.entrySet().stream()
                .filter(named -> parts.stream().allMatch(named.getKey()::contains))
                .flatMap(named -> named.getValue().stream())
                .toList();
    }
}
