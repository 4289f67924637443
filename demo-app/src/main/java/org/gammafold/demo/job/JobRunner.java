package org.gammafold.demo.job;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Clock;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.job.JobRequest.Task;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.solver.Planner;
import org.gammafold.demo.solver.Situation;
import org.gammafold.demo.solver.Verifier;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.gammafold.demo.store.Eraser;
import org.gammafold.demo.store.StoredDay;
import org.jspecify.annotations.Nullable;

/** Does one job, on the day as it is when the job starts, and saves each better plan as it is found. */
@Singleton
final class JobRunner {

    private final DayStore days;
    private final AttachmentStore attachments;
    private final JobStore jobs;
    private final Situations situations;
    private final Planner planner;
    private final Verifier verifier;
    private final Eraser eraser;

    JobRunner(
            DayStore days,
            AttachmentStore attachments,
            JobStore jobs,
            Situations situations,
            Planner planner,
            Verifier verifier,
            Eraser eraser) {
        this.days = days;
        this.attachments = attachments;
        this.jobs = jobs;
        this.situations = situations;
        this.planner = planner;
        this.verifier = verifier;
        this.eraser = eraser;
    }

    /** Returns the job with its start time. */
    Job run(Job queued, Deadline stop) {
        StoredDay day = days.get(queued.day());
        Task task = queued.request().task();
        Duration limit = queued.request()
                .timeLimit(
                        day.day().trips().size(),
                        queued.request().from() != null && stored(queued, PlanKind.ROBUST) != null);
        int solves =
                switch (task) {
                    case PLAN, VERIFY -> 1;
                    case COMPARE -> queued.request().kinds().size();
                    case SWEEP -> Planner.SWEEP.size();
                };
        Job job = queued.starting(Math.max(1, limit.multipliedBy(solves).toSeconds()));
        announce(job, "Working out driving times");
        try {
            switch (task) {
                case PLAN -> plan(job, situation(job, day, stop), List.of(PlanKind.ROBUST), limit, stop);
                case COMPARE ->
                    plan(job, situation(job, day, stop), job.request().kinds(), limit, stop);
                case SWEEP -> sweep(job, situation(job, day, stop), limit, stop);
                case VERIFY -> verify(job, day, limit, stop);
            }
        } catch (CancellationException stopped) {
            // Stopped before there was anything to save.
        }
        eraser.afterJob(day);
        return job;
    }

    private void plan(Job job, Situation situation, List<PlanKind> kinds, Duration limit, Deadline stop) {
        for (PlanKind kind : kinds) {
            if (stop.isStopped()) {
                return;
            }
            announce(job, "Searching for the " + kind.name().toLowerCase(Locale.ROOT) + " plan");
            Plan best = planner.plan(situation, kind, stored(job, kind), limit, stop, better -> {
                // A short replan shows only its result, so that its list of changes does not flicker.
                if (job.request().from() == null || stored(job, kind) == null || limit.toSeconds() > 10) {
                    save(job, better);
                }
            });
            save(job, best);
        }
    }

    private void save(Job job, Plan plan) {
        attachments.putPlan(job.day(), plan);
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
        Situation situation = situations.of(day, plan, plan.fromMinute(), plan.gamma(), false, stop);
        announce(job, "Looking for a proof");
        attachments.put(job.day(), Attachment.plan(PlanKind.ROBUST), verifier.verify(situation, plan, limit, stop));
    }

    private Situation situation(Job job, StoredDay day, Deadline stop) {
        JobRequest request = job.request();
        int gamma = Stream.of(request.gamma(), day.day().assumptions().gamma())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(JobRequest::configuredGamma);
        return situations.of(
                day,
                stored(job, PlanKind.ROBUST),
                Clock.minutes(request.from(), request.nextDay()),
                gamma,
                false,
                stop);
    }

    private @Nullable Plan stored(Job job, PlanKind kind) {
        return attachments.find(job.day(), Attachment.plan(kind)).orElse(null);
    }

    private void announce(Job job, String message) {
        jobs.update(job.with(Job.State.RUNNING, message));
    }
}
