package org.gammafold.demo.address;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gammafold.demo.day.Spelling;

/** What a typed address says of its postcode and town, and how well a map entry fits that. */
final class Locality {

    /** From worst to best. */
    enum Fit {
        ELSEWHERE,
        UNCONFIRMED,
        NOT_GIVEN,
        NEARBY,
        TOWN_OR_POSTCODE,
        TOWN_AND_POSTCODE
    }

    private static final int LONGEST_NAME = 5;

    /** Each run of the words, as a key. */
    private final Set<String> runs = new HashSet<>();

    private final List<String> postcodes;
    private final List<MapEntry> settlements;
    private final boolean namesAKnownTown;

    /** @param towns every town that the map knows, by key, with the centres that it has of them */
    Locality(List<String> words, Map<String, List<MapEntry>> towns) {
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_NAME); to++) {
                runs.add(AddressWords.key(words.subList(from, to)));
            }
        }
        postcodes = words.stream()
                .filter(word -> word.matches("\\d{4,5}(x\\d{4})?"))
                .map(word -> word.replaceFirst("x.*", ""))
                .toList();
        settlements = runs.stream()
                .flatMap(run -> towns.getOrDefault(run, List.of()).stream())
                .toList();
        namesAKnownTown = runs.stream().anyMatch(towns::containsKey);
    }

    Fit fit(MapEntry entry) {
        if (runs.isEmpty()) {
            return Fit.NOT_GIVEN;
        }
        boolean samePostcode = runs.contains(AddressWords.key(entry.postcode()))
                || postcodes.stream()
                        .anyMatch(code -> entry.postcode().startsWith(code + "-")
                                || entry.postcode().equals(code));
        boolean otherPostcode =
                !samePostcode && !postcodes.isEmpty() && !entry.postcode().isEmpty();
        boolean sameTown = isNamed(entry.town());
        // A village may be part of the town that the map gives.
        boolean near = settlements.stream()
                .anyMatch(centre -> (entry.town().isEmpty() || centre.kind() == MapEntry.Kind.VILLAGE)
                        && centre.metresTo(entry) <= centre.kind().reach);
        if (otherPostcode) {
            return sameTown || near ? Fit.UNCONFIRMED : Fit.ELSEWHERE;
        }
        if (sameTown) {
            return samePostcode ? Fit.TOWN_AND_POSTCODE : Fit.TOWN_OR_POSTCODE;
        }
        if (samePostcode && (near || !namesAKnownTown || (entry.town().isEmpty() && settlements.isEmpty()))) {
            return Fit.TOWN_OR_POSTCODE;
        }
        if (near) {
            return entry.town().isEmpty() ? Fit.NEARBY : Fit.UNCONFIRMED;
        }
        return entry.town().isEmpty() && settlements.isEmpty() ? Fit.UNCONFIRMED : Fit.ELSEWHERE;
    }

    private boolean isNamed(String town) {
        String key = AddressWords.key(town);
        return runs.contains(key)
                || (!namesAKnownTown
                        && key.length() > 4
                        && runs.stream().anyMatch(run -> Spelling.typos(run, key, 1) <= 1));
    }
}
