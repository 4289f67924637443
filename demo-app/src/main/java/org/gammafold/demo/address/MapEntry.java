package org.gammafold.demo.address;

import com.graphhopper.util.DistanceCalcEarth;

/**
 * Something that the map names. A text that the map does not give is empty.
 *
 * @param name of the street for a house, and otherwise its own
 */
record MapEntry(Kind kind, String name, String number, String postcode, String town, float lat, float lon) {

    /** What an entry is, and for a settlement how many metres from its centre an address may be. */
    enum Kind {
        HOUSE(0),
        CLINIC(0),
        STREET(0),
        CITY(12_000),
        TOWN(5000),
        VILLAGE(2000);

        final int reach;

        Kind(int reach) {
            this.reach = reach;
        }
    }

    MapEntry at(double latitude, double longitude) {
        return new MapEntry(kind, name, number, postcode, town, (float) latitude, (float) longitude);
    }

    double metresTo(MapEntry other) {
        return DistanceCalcEarth.DIST_EARTH.calcDist(lat, lon, other.lat, other.lon);
    }

    String label() {
        return (name + " " + number).strip()
                + (town.isEmpty() && postcode.isEmpty() ? "" : ", " + (postcode + " " + town).strip());
    }
}
