package org.gammafold.demo.day;

/** How a patient travels. */
public enum Mobility {
    AMBULATORY(4),
    WHEELCHAIR(7),
    STRETCHER(12);

    private final int boardingMinutes;

    Mobility(int boardingMinutes) {
        this.boardingMinutes = boardingMinutes;
    }

    /** The usual time to board, and again to get off. */
    public int boardingMinutes() {
        return boardingMinutes;
    }
}
