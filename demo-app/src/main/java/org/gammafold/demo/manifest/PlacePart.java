package org.gammafold.demo.manifest;

/** A part of the pickup or of the drop-off. Each has a {@link Field} for either side. */
public enum PlacePart {
    NAME,
    HOUSE_NUMBER,
    ADDRESS,
    FLAT,
    POSTCODE,
    TOWN,
    STATE,
    LAT,
    LON,
    COORDINATES,
    PHONE,
    NOTES;

    /** An end of a trip. */
    public enum Side {
        PICKUP,
        DROPOFF
    }

    public Field of(Side side) {
        return Field.valueOf(side + "_" + name());
    }
}
