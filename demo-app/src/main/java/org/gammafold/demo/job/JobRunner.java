package org.gammafold.demo.job;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.job.JobRequest.Task;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.solver.BegunWork;
import org.gammafold.demo.solver.Planner;
import org.gammafold.demo.solver.Situation;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.gammafold.demo.store.StoredDay;
import org.gammafold.demo.travel.Roads;
import org.gammafold.demo.travel.TravelTimes;
import org.jspecify.annotations.Nullable;

/** Does one job, on the day as it is when the job starts, and saves each better plan as it is found. */
@Singleton
final class JobRunner {

    private final DayStore days;
    private final AttachmentStore attachments;
    private final JobStore jobs;
    private final Roads roads;
    private final Planner planner;

    JobRunner(DayStore days, AttachmentStore attachments, JobStore jobs, Roads roads, Planner planner) {
        this.days = days;
        this.attachments = attachments;
        this.jobs = jobs;
        this.roads = roads;
        this.planner = planner;
    }

    /** Returns the job with its start time. */
    Job run(Job queued, Deadline stop) {
        StoredDay day = days.get(queued.day());
        Task task = queued.request().task();
        Duration limit = queued.request().timeLimit(day.day().trips().size());
        int solves =
                switch (task) {
                    case PLAN, VERIFY -> 1;
                    case COMPARE -> PlanKind.values().length;
                    case SWEEP -> Planner.SWEEP.size();
                };
        Job job = queued.starting(limit.toSeconds() * solves);
        announce(job, "Working out driving times");
        try {
            switch (task) {
                case PLAN -> plan(job, situation(job, day, stop), List.of(PlanKind.ROBUST), limit, stop);
                case COMPARE -> plan(job, situation(job, day, stop), List.of(PlanKind.values()), limit, stop);
                case SWEEP -> sweep(job, situation(job, day, stop), limit, stop);
                case VERIFY -> verify(job, day, limit, stop);
            }
        } catch (CancellationException stopped) {
            // Stopped before there was anything to save.
        }
        return job;
    }

    private void plan(Job job, Situation situation, List<PlanKind> kinds, Duration limit, Deadline stop) {
        for (PlanKind kind : kinds) {
            if (stop.isStopped()) {
                return;
            }
            announce(job, "Searching for the " + kind.name().toLowerCase(Locale.ROOT) + " plan");
            Plan best = planner.plan(situation, kind, stored(job, kind), limit, stop, better -> save(job, better));
            save(job, best);
        }
    }

    private void save(Job job, Plan plan) {
        if (plan.kind() == PlanKind.ROBUST) {
            // The other plans were judged for an earlier situation, and no longer compare with this one.
            attachments.remove(job.day(), Attachment.plan(PlanKind.ORDINARY));
            attachments.remove(job.day(), Attachment.plan(PlanKind.PADDED));
        }
        attachments.put(job.day(), Attachment.plan(plan.kind()), plan);
    }

    private void sweep(Job job, Situation situation, Duration limit, Deadline stop) {
        announce(job, "Planning for each Γ");
        List<Plan> shown = Stream.of(PlanKind.ORDINARY, PlanKind.ROBUST)
                .flatMap(kind -> attachments.find(job.day(), Attachment.plan(kind)).stream())
                .toList();
        Tradeoff tradeoff = planner.sweep(situation, shown, limit, stop);
        if (!stop.isStopped()) {
            attachments.put(job.day(), Attachment.TRADEOFF, tradeoff);
        }
    }

    private void verify(Job job, StoredDay day, Duration limit, Deadline stop) {
        Plan plan = stored(job, PlanKind.ROBUST);
        if (plan == null || plan.dayVersion() != day.version()) {
            throw Refusal.invalid("There is no plan for the day as it is now. Plan it, and then verify.");
        }
        Situation situation = situation(day, new BegunWork(day.day(), plan, plan.from()), plan.gamma(), stop);
        announce(job, "Looking for a proof");
        attachments.put(job.day(), Attachment.plan(PlanKind.ROBUST), planner.verify(situation, plan, limit, stop));
    }

    private Situation situation(Job job, StoredDay day, Deadline stop) {
        var begun = new BegunWork(
                day.day(), stored(job, PlanKind.ROBUST), job.request().from());
        return situation(
                day, begun, Objects.requireNonNullElseGet(job.request().gamma(), JobRequest::configuredGamma), stop);
    }

    private Situation situation(StoredDay day, BegunWork begun, int gamma, Deadline stop) {
        var times = new TravelTimes(
                Stream.concat(day.day().places(), begun.places()),
                attachments.find(day.id(), Attachment.MATRIX).orElse(null),
                roads.network(),
                stop);
        return new Situation(day.day(), day.version(), times, begun, gamma);
    }

    private @Nullable Plan stored(Job job, PlanKind kind) {
        return attachments.find(job.day(), Attachment.plan(kind)).orElse(null);
    }

    private void announce(Job job, String message) {
        jobs.update(job.with(Job.State.RUNNING, message));
    }
}
