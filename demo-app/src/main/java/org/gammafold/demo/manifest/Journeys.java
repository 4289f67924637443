package org.gammafold.demo.manifest;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Legs;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Spelling;
import org.gammafold.demo.day.Trip;

/** Links each return to its way out, and adds the returns that a list only announces. */
final class Journeys {
    /** A trip and the row that it came from. */
    record Listed(ListRow row, Trip trip) {}

    private final List<Listed> listed;
    private final Map<String, Trip> trips = new LinkedHashMap<>();
    private final Set<String> returns = new HashSet<>();

    private Journeys(List<Listed> listed) {
        this.listed = listed;
    }

    /** The listed trips in their order, and then the added returns. */
    static List<Trip> complete(List<Listed> listed) {
        var complete = new ArrayList<Trip>();
        // Brokers reuse ids from one date to the next.
        for (List<Listed> day : listed.stream()
                .collect(Collectors.groupingBy(
                        each -> new RowTimes(each.row).dateText(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            complete.addAll(new Journeys(day).link());
        }
        return complete;
    }

    private Collection<Trip> link() {
        listed.forEach(each -> trips.put(each.trip.id(), each.trip));
        Map<String, Trip> byIds = Legs.previous(List.copyOf(trips.values()));
        returns.addAll(byIds.keySet());
        Set<String> followed = byIds.values().stream().map(Trip::id).collect(Collectors.toSet());
        Map<String, List<Trip>> byWay = trips.values().stream()
                .sorted(Comparator.comparingInt(Journeys::minute))
                .collect(Collectors.groupingBy(trip -> way(trip, trip.pickup(), trip.dropoff())));
        var announced = new HashSet<String>();
        for (Listed out : listed.stream()
                .sorted(Comparator.comparingInt(each -> minute(each.trip)))
                .toList()) {
            Trip trip = out.trip;
            if (followed.contains(trip.id()) || returns.contains(trip.id())) {
                continue;
            }
            boolean announces = announcesAReturn(out.row);
            Optional<Trip> back = byWay.getOrDefault(way(trip, trip.dropoff(), trip.pickup()), List.of()).stream()
                    .filter(other -> (announces || !trip.patient().isEmpty())
                            && minute(other) > minute(trip)
                            && !returns.contains(other.id()))
                    .findFirst();
            if (back.isPresent()) {
                returns.add(back.get().id());
                trips.put(back.get().id(), back.get().with(draft -> draft.follows = trip.id()));
            } else if (announces) {
                announced.add(trip.id());
            }
        }
        listed.stream().filter(out -> announced.contains(out.trip.id())).forEach(this::addReturn);
        return trips.values();
    }

    private static String way(Trip trip, Place from, Place to) {
        return String.join("|", Spelling.letters(trip.patient()), from.key(), to.key());
    }

    /** A will-call comes last. */
    private static int minute(Trip trip) {
        Integer minute = trip.pickupTime() == null && !trip.willCall() ? trip.appointmentMinute() : trip.pickupMinute();
        return Objects.requireNonNullElse(minute, 2 * Clock.DAY);
    }

    /** Also finds the problems of the two columns, before the row is accepted. */
    static boolean announcesAReturn(ListRow row) {
        Integer time = new RowTimes(row).minutes(Field.RETURN_TIME);
        boolean inverted = row.columns().of(Field.ROUND_TRIP).stream()
                .anyMatch(column -> column.has(Word.ONE_WAY) && !column.has(Word.ROUND_TRIP));
        Boolean round = row.read(
                Field.ROUND_TRIP,
                cell -> (cell.isEmpty() || Cells.tripKind(cell) != null)
                        ? Cells.tripKind(cell)
                        : Cells.isFlag(cell) ? Boolean.valueOf((Cells.count(cell) > 0) != inverted) : null);
        if (round == null && !row.text(Field.ROUND_TRIP).isEmpty()) {
            row.note("The kind of trip is neither one way nor round trip, so only a return time adds a return.");
        }
        return (time != null && time > 0)
                || Objects.requireNonNullElse(
                        round, !row.text(Field.RETURN_TIME).isEmpty());
    }

    private void addReturn(Listed out) {
        Trip trip = out.trip;
        Integer stated = new RowTimes(out.row).minutes(Field.RETURN_TIME);
        int earliest = Objects.requireNonNullElse(
                trip.appointmentMinute(), Objects.requireNonNullElse(trip.pickupMinute(), 0));
        boolean possible = stated != null && stated > 0 && Clock.canFollow(Clock.time(earliest), Clock.time(stated));
        if (stated != null && stated > 0 && !possible) {
            out.row.note("The return time is before the appointment, so the return is a will-call.");
        }
        LocalTime time = stated != null && possible ? Clock.time(stated) : null;
        String id = trips.containsKey(Legs.idAfter(trip.id())) ? trip.id() + "-return" : Legs.idAfter(trip.id());
        Trip back = out.row.read(
                Field.RETURN_TIME,
                cell -> trip.with(draft -> {
                    draft.id = id;
                    draft.pickup = trip.dropoff();
                    draft.dropoff = trip.pickup();
                    draft.care = trip.care().reversed();
                    draft.pickupTime = time;
                    draft.appointmentTime = null;
                    draft.willCall = time == null;
                    draft.nextDay = time != null && Clock.notBefore(earliest, time) >= Clock.DAY;
                    draft.follows = trip.id();
                    draft.unstated = trip.unstated().stream()
                            .filter(field -> field != Trip.Unstated.PICKUP_TIME)
                            .toList();
                }));
        if (back != null) {
            trips.put(id, back);
        }
    }
}
