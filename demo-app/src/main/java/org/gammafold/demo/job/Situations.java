package org.gammafold.demo.job;

import jakarta.inject.Singleton;
import org.gammafold.core.Deadline;
import org.gammafold.demo.past.Past;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.solver.Situation;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.StoredDay;
import org.gammafold.demo.travel.Roads;
import org.gammafold.demo.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** Gathers what plans are made from. */
@Singleton
public final class Situations {

    private final AttachmentStore attachments;
    private final Roads roads;

    Situations(AttachmentStore attachments, Roads roads) {
        this.attachments = attachments;
        this.roads = roads;
    }

    /**
     * The situation from a minute of the day on, or before the day for null.
     *
     * @param current the robust plan
     * @param calm whether to stay close to it even before the day has begun
     */
    public Situation of(
            StoredDay day, @Nullable Plan current, @Nullable Integer from, int gamma, boolean calm, Deadline stop) {
        Plan driven = from == null && day.day().records().isEmpty() ? null : current;
        var times = new TravelTimes(
                Past.places(day.day(), driven),
                attachments.find(day.id(), Attachment.MATRIX).orElse(null),
                roads.network(),
                stop);
        return new Situation(
                day.day(),
                day.version(),
                times,
                new Past(day.day(), driven, from, times),
                gamma,
                calm ? current : driven);
    }
}
