package org.gammafold.demo.day;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An address, with its coordinates in degrees once they are known. */
public record Place(
        String address, @Nullable Double lat, @Nullable Double lon) {

    public Place {
        address = Fields.requiredText(address, 200, "address");
        if ((lat == null) != (lon == null)) {
            throw Refusal.invalid(
                    "\"%s\" has only one coordinate. Give both latitude and longitude, or neither.", address);
        }
        if (lat != null && lon != null && !(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            throw Refusal.invalid(
                    "\"%s\" is at %s, %s. Latitude runs from -90 to 90 and longitude from -180 to 180.",
                    address, lat, lon);
        }
    }

    /** What spellings of an address have in common that differ only in case, spacing and punctuation. */
    public static String keyOf(String address) {
        String folded = Normalizer.normalize(address, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return folded.replaceAll("[\\s,.;]+", " ").strip();
    }

    public String key() {
        return keyOf(address);
    }

    public boolean isSameAddress(Place other) {
        return key().equals(other.key());
    }

    public boolean located() {
        return lat != null;
    }

    public double latitude() {
        return Fields.required(lat, "latitude");
    }

    public double longitude() {
        return Fields.required(lon, "longitude");
    }

    /** This place, taking the coordinates of another with the same address if it has none. */
    public Place orAt(@Nullable Place known) {
        return located() || known == null || !isSameAddress(known) ? this : new Place(address, known.lat, known.lon);
    }
}
