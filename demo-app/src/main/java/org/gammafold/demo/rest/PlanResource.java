package org.gammafold.demo.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanCsv;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.plan.Tradeoff;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.jboss.resteasy.reactive.RestResponse;

/** What the jobs have found. */
@Path("/api/days/{id}/plans")
@Tag(name = "Plans")
public final class PlanResource {

    private final AttachmentStore attachments;

    PlanResource(AttachmentStore attachments) {
        this.attachments = attachments;
    }

    @GET
    @Path("{kind}")
    @Operation(summary = "Read the robust, ordinary or padded plan. While a job runs, this is its best so far.")
    public Plan plan(String id, String kind) {
        return find(id, Attachment.plan(PlanKind.fromString(kind)));
    }

    @GET
    @Path("{kind}/csv")
    @Produces("text/csv;charset=UTF-8")
    @Operation(summary = "Export a plan for a spreadsheet")
    public RestResponse<String> csv(
            String id,
            String kind,
            @Parameter(description = "A row for each pickup, drop-off and break, and not for each trip")
                    @QueryParam("calls")
                    boolean calls) {
        Plan plan = plan(id, kind);
        return RestResponse.ResponseBuilder.ok(calls ? PlanCsv.writeCalls(plan) : PlanCsv.write(plan))
                .header("Content-Disposition", "attachment; filename=plan-" + plan.date() + ".csv")
                .build();
    }

    @GET
    @Path("tradeoff")
    @Operation(summary = "Read cost against risk, as the last SWEEP job found it")
    public Tradeoff tradeoff(String id) {
        return find(id, Attachment.TRADEOFF);
    }

    private <T> T find(String id, Attachment<T> attachment) {
        return attachments
                .find(id, attachment)
                .orElseThrow(() ->
                        new Refusal(Refusal.Reason.NOT_FOUND, "This has not been computed. Start a job for it first."));
    }
}
