package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Trip;
import org.gammafold.demo.day.Vehicle;
import org.gammafold.demo.plan.PlanKind;

/** Removes every trace of deleted days and trips: from the plans, from the address book and from the H2 file. */
@Singleton
public final class Eraser {

    private final DayStore days;
    private final AttachmentStore attachments;
    private final AddressBook book;
    private final PreferenceStore preferences;
    private final Connections connections;

    Eraser(
            DayStore days,
            AttachmentStore attachments,
            AddressBook book,
            PreferenceStore preferences,
            Connections connections) {
        this.days = days;
        this.attachments = attachments;
        this.book = book;
        this.preferences = preferences;
        this.connections = connections;
    }

    /** Forgets these addresses, unless a day or the saved fleet uses them. */
    public void erase(Stream<Place> deleted) {
        Set<String> unused = deleted.map(Place::key).collect(Collectors.toCollection(HashSet::new));
        unused.retainAll(book.list().stream().map(Place::key).collect(Collectors.toSet()));
        if (!unused.isEmpty()) {
            Stream.concat(
                            days.all().flatMap(Day::places),
                            preferences.fleet().vehicles().stream().map(Vehicle::base))
                    .forEach(used -> unused.remove(used.key()));
            unused.forEach(book::remove);
        }
        connections.compact();
    }

    /** Erases the trips that a day has lost since an earlier version. */
    public void afterChange(Day before, StoredDay after) {
        Set<String> kept = after.day().trips().stream().map(Trip::id).collect(Collectors.toSet());
        if (before.trips().stream().allMatch(trip -> kept.contains(trip.id()))) {
            return;
        }
        for (PlanKind kind : PlanKind.values()) {
            attachments
                    .find(after.id(), Attachment.plan(kind))
                    .ifPresent(plan -> attachments.put(after.id(), Attachment.plan(kind), plan.keeping(kept)));
        }
        erase(before.places());
    }

    /** A job may have saved trips that were deleted while it ran. */
    public void afterJob(StoredDay planned) {
        days.find(planned.id()).ifPresent(now -> afterChange(planned.day(), now));
    }
}
