package org.gammafold.demo.day;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Which trips are the legs of one journey. A leg cannot start before the previous one has ended. */
public final class Legs {
    private static final Pattern LETTERED = Pattern.compile("(?i)(.*[^\\p{L}])([A-F])");

    private Legs() {}

    /** For each trip that has one, by its id, the leg before it. */
    public static Map<String, Trip> previous(List<Trip> trips) {
        Map<String, Trip> byId =
                trips.stream().collect(Collectors.toMap(Trip::id, trip -> trip, (first, later) -> first));
        var previous = new LinkedHashMap<String, Trip>();
        for (Trip trip : trips) {
            String named = trip.follows();
            Trip before = byId.get(named == null ? shifted(trip.id(), -1) : named);
            if (before != null && (named != null || continues(before, trip)) && !leadsBack(before, trip, previous)) {
                previous.put(trip.id(), before);
            }
        }
        return previous;
    }

    /** The id that the way back gets: 7-B for 7-A, and for 7 too. */
    public static String idAfter(String id) {
        String next = shifted(id, 1);
        return next.isEmpty() ? id + "-B" : next;
    }

    private static String shifted(String id, int letters) {
        Matcher parts = LETTERED.matcher(id);
        return parts.matches() ? parts.group(1) + (char) (parts.group(2).charAt(0) + letters) : "";
    }

    private static boolean continues(Trip before, Trip trip) {
        return before.dropoff().isSameAddress(trip.pickup()) || before.patient().equalsIgnoreCase(trip.patient());
    }

    private static boolean leadsBack(Trip from, Trip to, Map<String, Trip> previous) {
        Trip leg = from;
        while (leg != null && !leg.id().equals(to.id())) {
            leg = previous.get(leg.id());
        }
        return leg != null;
    }
}
