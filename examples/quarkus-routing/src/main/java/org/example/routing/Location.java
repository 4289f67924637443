package org.example.routing;

public record Location(int x, int y) {

    public long minutesTo(Location other) {
        return Math.round(Math.hypot(x - other.x, y - other.y));
    }
}
