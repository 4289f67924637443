package org.gammafold.demo.address;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds typed addresses among the entries of a map. A match is sure only if nothing speaks against it. Thread-safe. */
final class AddressIndex {

    private static final int SAME_HOUSE_METRES = 100;
    private static final int SAME_CLINIC_METRES = 300;

    /** An entry that a reading names. It is exact if it is the house or the clinic itself, and not only its street. */
    private record Candidate(
            Reading reading, MapEntry entry, NameIndex.Likeness likeness, Locality.Fit fit, boolean exact) {

        boolean isConfirmed() {
            return fit.compareTo(Locality.Fit.NOT_GIVEN) >= 0;
        }
    }

    private static final Comparator<Candidate> BETTER = Comparator.comparing(
                    (Candidate found) -> found.fit != Locality.Fit.ELSEWHERE)
            .thenComparing(found -> found.exact && found.isConfirmed() && found.likeness != NameIndex.Likeness.SIMILAR)
            .thenComparing(Candidate::likeness, Comparator.reverseOrder())
            .thenComparingInt(found -> found.reading.name().size())
            .thenComparing(Candidate::exact)
            .thenComparing(Candidate::fit);

    private final NameIndex streets;
    private final NameIndex clinics;
    private final Map<String, List<MapEntry>> towns = new HashMap<>();

    AddressIndex(List<MapEntry> entries) {
        streets = new NameIndex(entries.stream()
                .filter(entry -> entry.kind() == MapEntry.Kind.HOUSE || entry.kind() == MapEntry.Kind.STREET));
        clinics = new NameIndex(entries.stream().filter(entry -> entry.kind() == MapEntry.Kind.CLINIC));
        entries.stream()
                .map(MapEntry::town)
                .distinct()
                .forEach(town -> towns.put(AddressWords.key(town), new ArrayList<>()));
        entries.stream()
                .filter(entry -> entry.kind().reach > 0)
                .forEach(centre -> towns.computeIfAbsent(AddressWords.key(centre.name()), none -> new ArrayList<>())
                        .add(centre));
    }

    Optional<Match> find(String address) {
        List<Reading> readings = Reading.allOf(address);
        var candidates = new ArrayList<Candidate>();
        // A name that the map has in the right town is not taken for a typo.
        for (NameIndex.Likeness likeness : NameIndex.Likeness.values()) {
            if (candidates.stream()
                    .noneMatch(found -> found.isConfirmed()
                            && (found.exact || !found.reading.number().isEmpty()))) {
                readings.forEach(reading -> candidates.addAll(candidates(reading, likeness)));
            }
        }
        return candidates.stream()
                .max(BETTER.thenComparingInt(found -> -found.reading.stepsTo(found.entry)
                        - (found.entry.number().isEmpty() ? 1_000_000 : 0)))
                .map(best -> new Match(
                        address,
                        rounded(best.entry.lat()),
                        rounded(best.entry.lon()),
                        best.entry.label(),
                        doubt(best, candidates)));
    }

    private List<Candidate> candidates(Reading reading, NameIndex.Likeness likeness) {
        var entries = new ArrayList<>(streets.find(reading.name(), likeness));
        if (reading.number().isEmpty()) {
            entries.addAll(clinics.find(reading.name(), likeness));
            if (likeness == NameIndex.Likeness.SIMILAR
                    && AddressWords.key(reading.name()).length() > 5) {
                entries.addAll(clinics.containing(reading.name()));
            }
        }
        if (entries.isEmpty()) {
            return List.of();
        }
        var locality = new Locality(reading.rest(), towns);
        return entries.stream()
                .map(entry -> new Candidate(
                        reading,
                        entry,
                        likeness,
                        locality.fit(entry),
                        entry.kind() == MapEntry.Kind.CLINIC
                                || (entry.kind() == MapEntry.Kind.HOUSE && reading.isNumberOf(entry))))
                .toList();
    }

    private static @Nullable String doubt(Candidate best, List<Candidate> all) {
        if (best.fit == Locality.Fit.ELSEWHERE) {
            return "The map has it only in another town or postcode.";
        }
        if (best.likeness == NameIndex.Likeness.SIMILAR) {
            return "The map has only a similar name.";
        }
        if (!best.exact) {
            return best.reading.number().isEmpty()
                    ? "No house number was recognised."
                    : "The map does not have this house number.";
        }
        if (!best.isConfirmed()) {
            return "The map does not confirm the town or the postcode.";
        }
        if (best.likeness == NameIndex.Likeness.ONE_TYPO && best.fit == Locality.Fit.NOT_GIVEN) {
            return "The map spells it otherwise, and no town is given.";
        }
        int apart = best.entry.kind() == MapEntry.Kind.CLINIC ? SAME_CLINIC_METRES : SAME_HOUSE_METRES;
        boolean several = all.stream()
                .anyMatch(other -> other.exact
                        && other.isConfirmed()
                        && other.likeness == best.likeness
                        && other.reading.name().size() >= best.reading.name().size()
                        && other.entry.metresTo(best.entry) > apart);
        return several ? "The map has it in more than one place." : null;
    }

    private static double rounded(double degrees) {
        return Math.rint(degrees * 1e5) / 1e5;
    }
}
