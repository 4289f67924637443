package org.example.fleet;

public record Place(int x, int y) {

    public long minutesTo(Place other) {
        return Math.round(Math.hypot(x - other.x, y - other.y));
    }
}
