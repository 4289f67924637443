package org.gammafold.demo.rest;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.job.Job;
import org.gammafold.demo.job.JobQueue;
import org.gammafold.demo.job.JobRequest;
import org.gammafold.demo.job.JobStore;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Starting, watching and stopping the solver. */
@Path("/api/days/{id}/jobs")
@Tag(name = "Jobs")
public final class JobResource {

    /**
     * What a client polls to learn what to fetch again.
     *
     * @param version of the day
     * @param jobs those that are unfinished, and the last that ended
     * @param revisions for each plan, the trade-off and the matrix, a mark that changes whenever it does
     */
    public record Activity(long version, List<Job> jobs, Map<String, String> revisions) {}

    private final DayStore days;
    private final AttachmentStore attachments;
    private final JobStore jobs;
    private final JobQueue queue;

    JobResource(DayStore days, AttachmentStore attachments, JobStore jobs, JobQueue queue) {
        this.days = days;
        this.attachments = attachments;
        this.jobs = jobs;
        this.queue = queue;
    }

    @POST
    @Operation(summary = "Queue a job. Answers 429 if the queue is full.")
    public RestResponse<Job> submit(String id, @Nullable JobRequest request) {
        days.version(id);
        Job job = queue.submit(id, Fields.required(request, "job"));
        return RestResponse.ResponseBuilder.accepted(job)
                .location(URI.create("/api/days/" + id + "/jobs/" + job.id()))
                .build();
    }

    @GET
    @Operation(summary = "See the day's current jobs, and what has changed")
    public Activity activity(String id) {
        // Jobs are read before revisions, so that a job shown as ended has all its plans listed.
        return new Activity(days.version(id), jobs.current(id), attachments.revisions(id));
    }

    @GET
    @Path("{job}")
    @Operation(summary = "Read a job")
    public Job get(String id, String job) {
        return jobs.get(id, job);
    }

    @DELETE
    @Path("{job}")
    @Operation(summary = "Stop a job, keeping its best plan")
    public void stop(String id, String job) {
        queue.stop(jobs.get(id, job));
    }
}
