package org.gammafold.demo.manifest;

import static org.gammafold.demo.manifest.Word.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the parts of the pickup and of the drop-off among a list's columns. */
final class PlaceColumns {
    /** Whose address a column is part of. A list may give several, such as the pickup's and the member's own. */
    private enum Owner {
        PICKUP,
        DROPOFF,
        START,
        END,
        FIRST_UNNAMED,
        SECOND_UNNAMED,
        HOME,
        PROVIDER,
        OTHER
    }

    private static final Set<PlacePart> LOCATING =
            EnumSet.of(PlacePart.ADDRESS, PlacePart.NAME, PlacePart.LAT, PlacePart.COORDINATES);

    private final Map<Owner, Map<PlacePart, List<SourceColumn>>> parts = new EnumMap<>(Owner.class);
    private final Set<Integer> ownerless = new HashSet<>();

    private PlaceColumns() {}

    static void assign(List<SourceColumn> columns, ColumnMap map) {
        var found = new PlaceColumns();
        found.group(columns);
        Owner pickup = found.firstWithAPlace(Owner.PICKUP, Owner.START, Owner.FIRST_UNNAMED, Owner.HOME);
        Owner unnamed = pickup == Owner.FIRST_UNNAMED ? Owner.SECOND_UNNAMED : Owner.FIRST_UNNAMED;
        Owner dropoff = found.firstWithAPlace(Owner.DROPOFF, Owner.END, Owner.PROVIDER, unnamed);
        found.give(PlacePart.Side.PICKUP, Owner.PICKUP, pickup, map);
        found.give(PlacePart.Side.DROPOFF, Owner.DROPOFF, dropoff, map);
        if (pickup != Owner.PICKUP && pickup != Owner.START) {
            map.noteGuess(Field.PICKUP_ADDRESS, "the pickup of every trip");
        }
        if (dropoff != Owner.DROPOFF && dropoff != Owner.END) {
            map.noteGuess(Field.DROPOFF_ADDRESS, "the drop-off of every trip");
        }
    }

    private void group(List<SourceColumn> columns) {
        Owner current = Owner.FIRST_UNNAMED;
        for (SourceColumn column : columns) {
            Owner named = ownerNamedBy(column);
            PlacePart part = partOf(column, named != null && named != Owner.HOME && named != Owner.OTHER);
            if (part == null) {
                continue;
            }
            if (named == null) {
                current = ownerAfter(current, part, column);
                ownerless.add(column.index());
            } else if (part != PlacePart.PHONE && part != PlacePart.NOTES) {
                current = named;
            }
            parts.computeIfAbsent(named == null ? current : named, owner -> new EnumMap<>(PlacePart.class))
                    .computeIfAbsent(part, none -> new ArrayList<>())
                    .add(column);
        }
    }

    /** A part that names no side belongs to the side before it. A part that is repeated starts the next address. */
    private Owner ownerAfter(Owner current, PlacePart part, SourceColumn column) {
        boolean repeated =
                part != PlacePart.FLAT && of(current, part).stream().anyMatch(earlier -> isSamePart(earlier, column));
        if (!repeated) {
            return current;
        }
        if (part != PlacePart.ADDRESS
                && current == Owner.DROPOFF
                && of(Owner.PICKUP, part).isEmpty()) {
            // As in "From, To, City, City".
            List<SourceColumn> earlier = of(current, part);
            if (earlier.size() == 1 && ownerless.contains(earlier.get(0).index())) {
                parts.computeIfAbsent(Owner.PICKUP, owner -> new EnumMap<>(PlacePart.class))
                        .put(part, new ArrayList<>(earlier));
                earlier.clear();
                return current;
            }
        }
        return current == Owner.FIRST_UNNAMED
                ? Owner.SECOND_UNNAMED
                : current == Owner.DROPOFF || current == Owner.SECOND_UNNAMED ? Owner.OTHER : Owner.FIRST_UNNAMED;
    }

    /** "Pickup" over place names and then "Address" over streets are two parts of one address. */
    private static boolean isSamePart(SourceColumn earlier, SourceColumn column) {
        return earlier.has(SUFFIX) == column.has(SUFFIX)
                && (earlier.has(ADDRESS, STREET) || !column.has(ADDRESS, STREET) || earlier.holdsStreets());
    }

    private static @Nullable Owner ownerNamedBy(SourceColumn column) {
        if (column.has(FOREIGN, RETURN) || (column.has(PICKUP) && column.has(DROPOFF))) {
            return Owner.OTHER;
        }
        if (column.has(PICKUP, DROPOFF)) {
            return column.has(PICKUP) ? Owner.PICKUP : Owner.DROPOFF;
        }
        if (column.has(START, END, ARRIVAL)) {
            return column.has(START) ? Owner.START : Owner.END;
        }
        if (column.has(PROVIDER, APPOINTMENT)) {
            return Owner.PROVIDER;
        }
        return column.has(HOME, PERSON) ? Owner.HOME : column.has(UNKNOWN) ? Owner.OTHER : null;
    }

    private static @Nullable PlacePart partOf(SourceColumn column, boolean sided) {
        if (column.has(TIME, DATE, ID, TYPE, STATUS, FIRST, LAST)) {
            return null;
        }
        if (column.has(PHONE, NOTES)) {
            return !sided ? null : column.has(PHONE) ? PlacePart.PHONE : PlacePart.NOTES;
        }
        if (column.has(LAT, LON, COORDINATES)) {
            boolean both = column.has(LAT) == column.has(LON);
            return both ? PlacePart.COORDINATES : column.has(LAT) ? PlacePart.LAT : PlacePart.LON;
        }
        if (column.holds(Cells::isPosition)) {
            return PlacePart.COORDINATES;
        }
        if (column.has(TOWN, STATE, POSTCODE)
                && !column.has(STREET)
                && !(column.has(ADDRESS) && column.holdsStreets())) {
            return column.has(TOWN) ? PlacePart.TOWN : column.has(POSTCODE) ? PlacePart.POSTCODE : PlacePart.STATE;
        }
        if (column.has(ORT)) {
            return column.holdsStreets() ? PlacePart.ADDRESS : PlacePart.TOWN;
        }
        return streetPartOf(column, sided);
    }

    private static @Nullable PlacePart streetPartOf(SourceColumn column, boolean sided) {
        if ((column.has(TWO) && column.has(ADDRESS, STREET, LINE))
                || (column.has(FLAT) && !column.has(NAME) && !column.holdsStreets())) {
            return PlacePart.FLAT;
        }
        if (column.has(HOUSE, NUMBER) && column.has(HOUSE, STREET, ADDRESS) && !column.holdsStreets()) {
            return PlacePart.HOUSE_NUMBER;
        }
        if (column.has(STREET) || (column.has(ADDRESS, LINE) && !column.has(NAME))) {
            return PlacePart.ADDRESS;
        }
        if (column.has(PLACE) || (sided && column.has(NAME) && !column.has(PERSON))) {
            return column.holdsStreets() ? PlacePart.ADDRESS : PlacePart.NAME;
        }
        if (!sided || !column.heading().hasOnly(PICKUP, DROPOFF, START, END, PROVIDER, TRIP, FLAT, ONE)) {
            return sided && column.holdsStreets() && !column.has(NUMBER, COUNT) ? PlacePart.ADDRESS : null;
        }
        return column.holdsDates()
                ? null
                : column.has(PROVIDER) && !column.holdsStreets() ? PlacePart.NAME : PlacePart.ADDRESS;
    }

    private List<SourceColumn> of(Owner owner, PlacePart part) {
        return parts.getOrDefault(owner, Map.of()).getOrDefault(part, List.of());
    }

    /** The first owner with a street, or else the first with anything that tells where it is. */
    private Owner firstWithAPlace(Owner... owners) {
        Predicate<Owner> located =
                owner -> LOCATING.stream().anyMatch(part -> !of(owner, part).isEmpty());
        if (located.test(owners[0])) {
            return owners[0];
        }
        return Stream.concat(
                        Arrays.stream(owners)
                                .filter(owner -> !of(owner, PlacePart.ADDRESS).isEmpty()),
                        Arrays.stream(owners).filter(located))
                .findFirst()
                .orElse(owners[0]);
    }

    private void give(PlacePart.Side side, Owner plain, Owner chosen, ColumnMap map) {
        Function<PlacePart, List<SourceColumn>> candidates =
                part -> of(plain, part).isEmpty() ? of(chosen, part) : of(plain, part);
        List<SourceColumn> streets = candidates.apply(PlacePart.ADDRESS);
        boolean numbered = !candidates.apply(PlacePart.HOUSE_NUMBER).isEmpty();
        map.addBest(
                PlacePart.ADDRESS.of(side), streets, column -> column.has(SUFFIX) ? 0 : rankAsStreet(column, numbered));
        map.addAll(PlacePart.ADDRESS.of(side), streets, column -> column.has(SUFFIX));
        for (PlacePart part : PlacePart.values()) {
            switch (part) {
                case ADDRESS ->
                    map.addAll(
                            PlacePart.NAME.of(side), streets, column -> !column.holdsStreets() && !column.has(STREET));
                case NAME, FLAT, PHONE, NOTES -> map.addAll(part.of(side), candidates.apply(part), column -> true);
                default ->
                    map.addBest(
                            part.of(side),
                            candidates.apply(part),
                            column -> ownerless.contains(column.index()) ? 1 : 2);
            }
        }
        if (!map.has(PlacePart.ADDRESS.of(side), PlacePart.NAME.of(side)) && map.has(PlacePart.TOWN.of(side))) {
            map.noteGuess(PlacePart.TOWN.of(side), "a whole address, since no column gives the street");
        }
    }

    private static int rankAsStreet(SourceColumn column, boolean numbered) {
        return 1
                + (column.has(STREET) && numbered ? 16 : 0)
                + (column.holdsStreets() ? 8 : 0)
                + (column.has(UNKNOWN) ? 0 : 4)
                + (column.has(ADDRESS, STREET, LINE) ? 2 : 0)
                + (column.has(STREET, ONE) ? 1 : 0);
    }
}
