package org.gammafold.demo.sample;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.gammafold.demo.day.Place;

/** Real towns around Nuremberg, with made-up streets and clinics. */
final class Region {

    static final List<Place> CLINICS = List.of(
            new Place("Clinic North, Nürnberg", 49.4665, 11.0640),
            new Place("Clinic South, Nürnberg", 49.4100, 11.1390),
            new Place("Dialysis Centre, Erlangen", 49.5998, 11.0113),
            new Place("Dialysis Centre, Fürth", 49.4830, 10.9660),
            new Place("Radiotherapy, Nürnberg", 49.4400, 11.0480),
            new Place("Day Clinic, Erlangen", 49.5830, 10.9740));

    static final List<Place> BASES = List.of(
            new Place("Station 1, Nürnberg", 49.4560, 11.0960),
            new Place("Station 2, Erlangen", 49.5790, 11.0080),
            new Place("Station 3, Fürth", 49.4690, 10.9990));

    private static final List<String> STREETS =
            List.of("Musterweg", "Beispielstraße", "Probegasse", "Modellallee", "Entwurfsring", "Skizzenplatz");

    private record Town(String name, double lat, double lon, double kilometres, int weight) {}

    private static final List<Town> TOWNS = List.of(
            new Town("Nürnberg", 49.4480, 11.0800, 2.8, 9),
            new Town("Fürth", 49.4770, 10.9890, 1.6, 4),
            new Town("Erlangen", 49.5900, 11.0050, 1.6, 4),
            new Town("Zirndorf", 49.4430, 10.9550, 0.7, 1),
            new Town("Herzogenaurach", 49.5680, 10.8850, 0.7, 1),
            new Town("Heroldsberg", 49.5330, 11.1560, 0.5, 1));

    private Region() {}

    /** A home whose address no other patient has. */
    static Place home(int patient, Random random) {
        List<Town> lots = TOWNS.stream()
                .flatMap(town -> Collections.nCopies(town.weight, town).stream())
                .toList();
        Town town = lots.get(random.nextInt(lots.size()));
        double lat = town.lat + random.nextGaussian() * town.kilometres / 111 * 0.8;
        double lon = town.lon + random.nextGaussian() * town.kilometres / 72 * 0.8;
        String address =
                STREETS.get(patient % STREETS.size()) + " " + (1 + patient / STREETS.size()) + ", " + town.name;
        return new Place(address, Math.round(lat * 1e4) / 1e4, Math.round(lon * 1e4) / 1e4);
    }
}
