package org.gammafold.demo.address;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Retypes the addresses of the OpenStreetMap file in {@code -Dextract}, and prints how many are found. */
class RealExtractTest {

    private static final Map<String, String> SHORT = new TreeMap<>(Map.of(
            "straße", "str.", "Straße", "Str.", "Street", "St", "Avenue", "Ave", "Road", "Rd", "Drive", "Dr", "North ",
            "N ", "South ", "S ", "West ", "W ", "East ", "E "));

    private final Random random = new Random(1);

    @Test
    void findsItsOwnAddressesAndDoubtsThoseThatItLacks() throws Exception {
        String file = System.getProperty("extract");
        assumeTrue(file != null, "Give an OpenStreetMap file with -Dextract=FILE.");
        long before = usedBytes();
        long start = System.nanoTime();
        List<MapEntry> entries = MapReader.read(Path.of(file));
        var index = new AddressIndex(entries);
        System.out.printf(
                "Indexed in %.1f s and %.1f MB%n", (System.nanoTime() - start) / 1e9, (usedBytes() - before) / 1e6);
        List<MapEntry> houses = new ArrayList<>(entries.stream()
                .filter(entry -> entry.kind() == MapEntry.Kind.HOUSE)
                .toList());
        Collections.shuffle(houses, random);
        List<MapEntry> tried = houses.subList(0, Math.min(3000, houses.size()));

        double[] own = shares("Of " + houses.size() + " addresses", index, tried, entries);
        List<MapEntry> hidden = tried.subList(0, tried.size() / 5);
        Set<String> labels = hidden.stream().map(MapEntry::label).collect(Collectors.toSet());
        double[] lacking = shares(
                "Of those taken off the map",
                new AddressIndex(entries.stream()
                        .filter(entry -> !labels.contains(entry.label()))
                        .toList()),
                hidden,
                entries);

        assertThat(own[0]).isGreaterThanOrEqualTo(95);
        assertThat(own[2]).isLessThan(1);
        assertThat(lacking[2]).isLessThan(1);
    }

    private double[] shares(String title, AddressIndex index, List<MapEntry> houses, List<MapEntry> entries) {
        List<MapEntry> centres =
                entries.stream().filter(entry -> entry.kind().reach > 0).toList();
        double[] percent = new double[3];
        for (MapEntry house : houses) {
            String town = house.town().isEmpty()
                    ? centres.stream()
                            .min(Comparator.comparingDouble(centre -> centre.metresTo(house) / centre.kind().reach))
                            .map(MapEntry::name)
                            .orElse("")
                    : house.town();
            String typed = retyped(house, town);
            Match match = index.find(typed).orElse(null);
            boolean near = match != null && house.metresTo(house.at(match.lat(), match.lon())) <= 100;
            boolean sure = match != null && match.doubt() == null;

            percent[0] += near ? 100.0 / houses.size() : 0;
            percent[1] += near && sure ? 100.0 / houses.size() : 0;
            percent[2] += !near && sure ? 100.0 / houses.size() : 0;
        }
        System.out.printf(
                "%s: %.1f %% within 100 m, %.1f %% also without a question, %.2f %% wrong without a warning%n",
                title, percent[0], percent[1], percent[2]);
        return percent;
    }

    /** Abbreviated, in any case, with or without umlauts, postcode, flat and commas; one in five has a typo. */
    private String retyped(MapEntry house, String town) {
        String street = house.name();
        if (random.nextInt(5) == 0 && street.length() > 5) {
            int at = 1 + random.nextInt(street.length() - 2);
            String here = street.substring(at, at + 1);
            String next = street.substring(at + 1, at + 2);
            String slip = List.of(next, next + here, here + here + next, (char) ('a' + random.nextInt(26)) + next)
                    .get(random.nextInt(4));
            street = (here + next).matches("\\p{L}+")
                    ? street.substring(0, at) + slip + street.substring(at + 2)
                    : street;
        }
        for (var word : SHORT.entrySet()) {
            street = random.nextInt(3) > 0 ? street.replace(word.getKey(), word.getValue()) : street;
        }
        String number = house.number()
                .replaceFirst("[;,].*", "")
                .replaceFirst("(?<=\\d) ?(?=\\p{L}$)", random.nextBoolean() ? " " : "");
        String postcode = random.nextBoolean() ? house.postcode() : "";
        String flat = random.nextInt(10) == 0 ? " Apt 4" : "";
        String text = house.lon() < -30
                ? number + " " + street + flat + ", " + town + " " + postcode
                : street + " " + number + flat + ", " + postcode + " " + town;
        text = random.nextInt(4) == 0
                ? text.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss")
                : text;
        text = random.nextInt(4) == 0 ? text.replace(",", "") : text;
        return List.of(text, text, text.toLowerCase(Locale.ROOT), text.toUpperCase(Locale.ROOT))
                .get(random.nextInt(4));
    }

    private static long usedBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
