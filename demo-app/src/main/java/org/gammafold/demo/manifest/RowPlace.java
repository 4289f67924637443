package org.gammafold.demo.manifest;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Spelling;
import org.jspecify.annotations.Nullable;

/** The pickup or the drop-off of a row, put together from its parts. */
final class RowPlace {
    private static final Pattern NUMBER_COMES_LAST =
            Pattern.compile(".*(str|strasse|weg|platz|gasse|allee|ring|damm|straat|laan)");

    private final ListRow row;
    private final PlacePart.Side side;

    RowPlace(ListRow row, PlacePart.Side side) {
        this.row = row;
        this.side = side;
    }

    private String text(PlacePart part) {
        return row.text(part.of(side));
    }

    /** Null if it has a problem. */
    @Nullable
    Place place() {
        int before = row.problems().size();
        boolean paired = text(PlacePart.LAT).isEmpty() && text(PlacePart.LON).isEmpty();
        List<String> position = paired
                ? row.read(PlacePart.COORDINATES.of(side), Cells::position)
                : List.of(text(PlacePart.LAT), text(PlacePart.LON));
        if (position == null) {
            return null;
        }
        Double lat = row.read(
                (paired ? PlacePart.COORDINATES : PlacePart.LAT).of(side), cell -> Cells.degrees(position.get(0), 90));
        Double lon = row.read(
                (paired ? PlacePart.COORDINATES : PlacePart.LON).of(side), cell -> Cells.degrees(position.get(1), 180));
        if (row.problems().size() > before) {
            return null;
        }
        // Exports write 0, 0 for an address that they could not find.
        boolean unknown = lat != null && lon != null && lat == 0 && lon == 0;
        String written = address();
        String address = written.isEmpty() && lat != null && !unknown ? lat + ", " + lon : written;
        return row.read(
                PlacePart.ADDRESS.of(side),
                cell -> unknown ? new Place(address, null, null) : new Place(address, lat, lon));
    }

    /** What helps the driver to find the patient, and is no part of the address. */
    String hints() {
        Stream<String> flat = row.cells(PlacePart.FLAT.of(side)).stream().map(RowPlace::labelled);
        Stream<String> names = row.cells(PlacePart.NAME.of(side)).stream().map(ListRow.Cell::text);
        Stream<String> others = Stream.of(PlacePart.NOTES, PlacePart.PHONE)
                .flatMap(part -> row.cells(part.of(side)).stream())
                .map(ListRow.Cell::text);
        String street = street();
        return ListRow.join(
                "; ",
                Stream.of(names, Stream.of(isOnSecondLine() ? text(PlacePart.ADDRESS) : ""), flat, others)
                        .flatMap(part -> part)
                        .filter(part -> !part.equals(street)));
    }

    /** A bare 3 under "Floor" needs its header. */
    private static String labelled(ListRow.Cell cell) {
        return cell.heading().has(Word.FLAT)
                        && !Cells.isFlat(cell.text())
                        && cell.text().length() < 6
                ? cell.header() + " " + cell.text()
                : cell.text();
    }

    private String address() {
        String street = street();
        String state = text(PlacePart.STATE);
        String postcode = text(PlacePart.POSTCODE);
        List<String> locality = state.isEmpty()
                ? List.of(ListRow.join(
                        " ", Stream.of(unlessIn(street, postcode), unlessIn(street, text(PlacePart.TOWN)))))
                : List.of(
                        unlessIn(street, text(PlacePart.TOWN)),
                        ListRow.join(" ", Stream.of(unlessIn(street, state), unlessIn(street, postcode))));
        // A town alone would send the vehicle to no address at all.
        boolean streetIsMissing = street.isEmpty() && row.has(PlacePart.ADDRESS.of(side), PlacePart.NAME.of(side));
        return streetIsMissing ? "" : ListRow.join(", ", Stream.concat(Stream.of(street), locality.stream()));
    }

    /** Nothing if the street's cell holds the whole address, with this part after a comma. */
    private static String unlessIn(String street, String part) {
        int comma = street.indexOf(',');
        return comma >= 0 && Spelling.words(street.substring(comma)).containsAll(Spelling.words(part)) ? "" : part;
    }

    private String street() {
        String street =
                isOnSecondLine() ? row.cells(PlacePart.FLAT.of(side)).get(0).text() : text(PlacePart.ADDRESS);
        String number = text(PlacePart.HOUSE_NUMBER);
        if (street.isEmpty()) {
            return text(PlacePart.NAME);
        }
        if (number.isEmpty() || street.startsWith(number + " ") || street.endsWith(" " + number)) {
            return street;
        }
        boolean german = row.cells(PlacePart.HOUSE_NUMBER.of(side)).stream()
                .anyMatch(cell -> Spelling.letters(cell.header()).contains("haus"));
        return german || NUMBER_COMES_LAST.matcher(Spelling.letters(street)).matches()
                ? street + " " + number
                : number + " " + street;
    }

    /** Whether the first line names the place, and the second has the street. */
    private boolean isOnSecondLine() {
        List<ListRow.Cell> second = row.cells(PlacePart.FLAT.of(side));
        return !second.isEmpty()
                && second.get(0).heading().has(Word.TWO)
                && second.get(0).text().matches("\\d+ .*")
                && SourceColumn.isStreet(second.get(0).text())
                && !text(PlacePart.ADDRESS).matches(".*\\d.*")
                && text(PlacePart.HOUSE_NUMBER).isEmpty();
    }
}
