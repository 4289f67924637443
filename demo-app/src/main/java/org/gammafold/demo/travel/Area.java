package org.gammafold.demo.travel;

import org.gammafold.demo.day.Refusal;

/** A rectangle on the map, in degrees. */
public record Area(double south, double west, double north, double east) {
    public Area {
        if (!(south < north && west < east)) {
            throw Refusal.invalid(
                    "The area runs from %s, %s to %s, %s. Give south below north, and west below east.",
                    south, west, north, east);
        }
    }
}
