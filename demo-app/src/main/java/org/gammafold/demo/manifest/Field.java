package org.gammafold.demo.manifest;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a column can hold, with the headers that it is recognised by. Any other column is dropped unread. */
public enum Field {
    ID(
            "id|trip id|trip number|trip no|trip|booking id|booking number|ride id|leg id|auftrag|auftragsnummer|auftrags nr|fahrt nr|nr"),
    DATE("date|trip date|date of service|service date|appt date|appointment date|pu date|pickup date|datum|fahrtdatum"),
    PICKUP_TIME(
            "pickup time|pu time|requested pickup time|scheduled pickup time|pickup date time|ready time|abholzeit|abholung"),
    APPOINTMENT_TIME(
            "appointment time|appt time|appointment|appt|do time|dropoff time|latest arrival time|appointment date time|appt date time|termin|terminzeit"),
    PATIENT("patient|patient name|passenger|passenger name|client|client name|member|member name|rider|name|fahrgast"),
    FIRST_NAME("first name|member first name|patient first name|client first name|passenger first name|vorname"),
    LAST_NAME("last name|member last name|patient last name|client last name|passenger last name|surname|nachname"),
    PICKUP_ADDRESS(pickup("|address|street|location|adresse|strasse") + "|abholort"),
    PICKUP_POSTCODE(pickup("zip|zip code|postcode|plz")),
    PICKUP_TOWN(pickup("city|town|stadt")),
    PICKUP_LAT(pickup("lat|latitude|breite|breitengrad")),
    PICKUP_LON(pickup("lon|lng|long|longitude|lange|laenge|langengrad")),
    DROPOFF_ADDRESS(dropoff("|address|street|location|adresse|strasse") + "|zielort"),
    DROPOFF_POSTCODE(dropoff("zip|zip code|postcode|plz")),
    DROPOFF_TOWN(dropoff("city|town|stadt")),
    DROPOFF_LAT(dropoff("lat|latitude|breite|breitengrad")),
    DROPOFF_LON(dropoff("lon|lng|long|longitude|lange|laenge|langengrad")),
    MOBILITY("mobility|los|level of service|space type|mode|transportart|mobilitat"),
    WILL_CALL("will call|will call flag|wc|auf abruf|abruf"),
    RETURN_TIME("return time|return pickup time|ruckfahrt"),
    STATUS("status|trip status"),
    CANCELLED("is cancelled|is canceled|cancelled|canceled|storniert"),
    BOARDING_MINUTES("boarding minutes|boarding time|boarding|load time|einstiegszeit"),
    CLEANING_MINUTES("cleaning minutes|cleaning time|cleaning|reinigung|reinigungszeit"),
    NOTES("notes|note|comments|comment|instructions|special instructions|driver notes|bemerkung|bemerkungen|hinweis");

    private static final Map<String, Field> BY_HEADER = new HashMap<>();

    static {
        for (Field field : values()) {
            Arrays.stream(field.headers.split("\\|", -1))
                    .forEach(header -> BY_HEADER.put(Words.letters(header), field));
        }
    }

    private final String headers;

    Field(String headers) {
        this.headers = headers;
    }

    static @Nullable Field of(String header) {
        return header.length() > 100 ? null : BY_HEADER.get(Words.letters(header));
    }

    private static String pickup(String parts) {
        return combine(List.of("pickup", "pu", "origin", "from", "von", "abhol", "start"), parts);
    }

    private static String dropoff(String parts) {
        return combine(List.of("dropoff", "do", "destination", "dest", "delivery", "to", "nach", "ziel"), parts);
    }

    private static String combine(List<String> sides, String parts) {
        return String.join(
                "|",
                sides.stream()
                        .flatMap(side -> Arrays.stream(parts.split("\\|", -1)).map(part -> side + part))
                        .toList());
    }
}
