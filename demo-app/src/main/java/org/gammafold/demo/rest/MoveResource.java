package org.gammafold.demo.rest;

import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.DayEdit;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.job.Situations;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.solver.Mover;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.gammafold.demo.store.StoredDay;
import org.jspecify.annotations.Nullable;

/** Moving a trip by hand. */
@Path("/api/days/{id}/moves")
@Tag(name = "Plans")
public final class MoveResource {

    /** A trip, and the vehicle that is to take it. */
    public record Move(String trip, String vehicle) {
        public Move {
            Fields.required(trip, "trip to move");
            Fields.required(vehicle, "vehicle to move it to");
        }
    }

    private final DayStore days;
    private final AttachmentStore attachments;
    private final Situations situations;
    private final Mover mover;

    MoveResource(DayStore days, AttachmentStore attachments, Situations situations, Mover mover) {
        this.days = days;
        this.attachments = attachments;
        this.situations = situations;
        this.mover = mover;
    }

    @POST
    @Path("previews")
    @Operation(summary = "See the robust plan as it would be after a move, and store nothing")
    public Plan preview(String id, @Nullable Move move) {
        return moved(days.get(id), Fields.required(move, "move"));
    }

    @POST
    @Operation(
            summary =
                    "Pin a trip to a vehicle and put it on that vehicle's route, if the day is still at the version in If-Match")
    public Plan move(String id, @HeaderParam("If-Match") @Nullable String version, @Nullable Move body) {
        Move move = Fields.required(body, "move");
        long expected = Versions.expected(version);
        Plan plan = moved(days.get(id), move);
        days.change(id, expected, day -> {
            attachments.putPlan(id, plan);
            return pinned(day, move);
        });
        return plan;
    }

    private Plan moved(StoredDay day, Move move) {
        Plan plan = attachments
                .find(day.id(), Attachment.plan(PlanKind.ROBUST))
                .filter(found -> found.dayVersion() == day.version())
                .orElseThrow(() -> new Refusal(
                        Refusal.Reason.CONFLICT,
                        "There is no plan for the day as it is now. Update the plan, and then move the trip."));
        var after = new StoredDay(day.id(), day.version() + 1, pinned(day.day(), move));
        return mover.move(
                situations.of(after, plan, plan.fromMinute(), plan.gamma(), true, Deadline.none()),
                plan,
                move.trip,
                move.vehicle);
    }

    private static Day pinned(Day day, Move move) {
        if (day.vehicles().stream().noneMatch(vehicle -> vehicle.id().equals(move.vehicle))) {
            throw Refusal.invalid("The day has no vehicle \"%s\".", move.vehicle);
        }
        return DayEdit.pinning(
                        day.trip(move.trip)
                                .orElseThrow(() -> Refusal.invalid("The day has no trip \"%s\".", move.trip)),
                        move.vehicle)
                .applyTo(day);
    }
}
