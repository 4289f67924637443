package org.gammafold.demo.job;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gammafold.core.Deadline;
import org.gammafold.demo.DemoConfig;
import org.gammafold.demo.Incident;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.job.Job.State;

/** Runs jobs in the order in which they came, a few at once, but never two of the same day: each builds on the plan of the last. */
@Singleton
public final class JobQueue {

    private static final String INTERRUPTED =
            "The app was shut down during this job. The best plan found until then is kept.";

    private record Running(String job, Deadline stop) {}

    private final DemoConfig config;
    private final JobStore store;
    private final JobRunner runner;
    private final MeterRegistry metrics;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Job> waiting = new ArrayList<>();
    private final Map<String, Running> runningByDay = new HashMap<>();
    private volatile boolean closing;

    JobQueue(DemoConfig config, JobStore store, JobRunner runner, MeterRegistry metrics) {
        if (config.workers() < 1 || config.queueSize() < 1) {
            throw new IllegalArgumentException("DEMO_WORKERS (%d) and DEMO_QUEUE_SIZE (%d) must be at least 1."
                    .formatted(config.workers(), config.queueSize()));
        }
        this.config = config;
        this.store = store;
        this.runner = runner;
        this.metrics = metrics;
        Gauge.builder("demo.jobs.waiting", waiting::size).register(metrics);
        Gauge.builder("demo.jobs.running", runningByDay::size).register(metrics);
    }

    synchronized void resume(@Observes StartupEvent start) {
        for (Job job : store.unfinished()) {
            if (job.state() == State.QUEUED) {
                waiting.add(job);
            } else {
                store.update(job.with(State.INTERRUPTED, INTERRUPTED));
            }
        }
        dispatch();
    }

    void close(@Observes ShutdownEvent end) throws InterruptedException {
        synchronized (this) {
            closing = true;
            runningByDay.values().forEach(running -> running.stop.stop());
        }
        threads.shutdown();
        threads.awaitTermination(10, TimeUnit.SECONDS);
    }

    public synchronized Job submit(String day, JobRequest request) {
        if (waiting.size() >= config.queueSize()) {
            throw new Refusal(
                    Refusal.Reason.BUSY,
                    "%d jobs are waiting, which is the limit. Try again shortly, or stop one."
                            .formatted(waiting.size()));
        }
        var job = new Job(UUID.randomUUID().toString(), day, request, State.QUEUED, "Waiting for its turn", null, 0);
        store.add(job);
        waiting.add(job);
        dispatch();
        return job;
    }

    /** Withdraws a waiting job, or tells a running one to end with its best plan. Does nothing to one that has ended. */
    public synchronized void stop(Job job) {
        Running running = runningByDay.get(job.day());
        if (waiting.removeIf(other -> other.id().equals(job.id()))) {
            store.update(job.with(State.STOPPED, "Stopped before it started."));
        } else if (running != null && running.job.equals(job.id())) {
            running.stop.stop();
        }
    }

    private synchronized void dispatch() {
        for (var jobs = waiting.iterator(); jobs.hasNext() && runningByDay.size() < config.workers() && !closing; ) {
            Job job = jobs.next();
            if (!runningByDay.containsKey(job.day())) {
                jobs.remove();
                var stop = Deadline.none();
                runningByDay.put(job.day(), new Running(job.id(), stop));
                threads.execute(() -> run(job, stop));
            }
        }
    }

    private void run(Job job, Deadline stop) {
        try {
            Job ended = outcome(job, stop);
            store.update(ended);
            metrics.counter(
                            "demo.jobs",
                            "task",
                            job.request().task().name(),
                            "state",
                            ended.state().name())
                    .increment();
        } catch (RuntimeException unsaved) {
            Incident.log(unsaved);
        } finally {
            synchronized (this) {
                runningByDay.remove(job.day());
                dispatch();
            }
        }
    }

    private Job outcome(Job job, Deadline stop) {
        try {
            Job ended = runner.run(job, stop);
            if (stop.isStopped()) {
                return closing
                        ? ended.with(State.INTERRUPTED, INTERRUPTED)
                        : ended.with(State.STOPPED, "Stopped. The best plan found is kept.");
            }
            return ended.with(State.DONE, "Done.");
        } catch (Refusal refusal) {
            return job.with(State.FAILED, refusal.getMessage());
        } catch (RuntimeException | OutOfMemoryError | LinkageError fault) {
            return job.with(State.FAILED, Incident.log(fault));
        }
    }
}
