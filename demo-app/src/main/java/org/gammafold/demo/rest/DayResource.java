package org.gammafold.demo.rest;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.net.URI;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.address.Gazetteer;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.DayEdit;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.job.Job;
import org.gammafold.demo.job.JobQueue;
import org.gammafold.demo.job.JobStore;
import org.gammafold.demo.plan.PlanKind;
import org.gammafold.demo.sample.SampleDays;
import org.gammafold.demo.store.AddressBook;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.gammafold.demo.store.Eraser;
import org.gammafold.demo.store.StoredDay;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Days, with their trips and vehicles. */
@Path("/api/days")
@Tag(name = "Days")
public final class DayResource {

    private final DayStore days;
    private final AddressBook addresses;
    private final Gazetteer gazetteer;
    private final JobStore jobs;
    private final JobQueue queue;
    private final AttachmentStore attachments;
    private final Eraser eraser;

    DayResource(
            DayStore days,
            AddressBook addresses,
            Gazetteer gazetteer,
            JobStore jobs,
            JobQueue queue,
            AttachmentStore attachments,
            Eraser eraser) {
        this.attachments = attachments;
        this.eraser = eraser;
        this.gazetteer = gazetteer;
        this.days = days;
        this.addresses = addresses;
        this.jobs = jobs;
        this.queue = queue;
    }

    @GET
    @Operation(summary = "List the days, newest first")
    public List<DayStore.Summary> list() {
        return days.list();
    }

    @POST
    @Operation(summary = "Create a day. Missing coordinates come from the address book, or else from the map file.")
    public RestResponse<StoredDay> create(@Nullable Day body) {
        Day day = Fields.required(body, "day");
        StoredDay stored = days.create(located(day, List.of()));
        return Versions.tagged(RestResponse.Status.CREATED, stored)
                .location(URI.create("/api/days/" + stored.id()))
                .build();
    }

    @POST
    @Path("samples")
    @Operation(summary = "Create a generated day of 10, 60, 200 or 1000 trips, dated tomorrow")
    public RestResponse<StoredDay> generate(
            @QueryParam("trips") @DefaultValue("60") int trips,
            @QueryParam("seed") long seed,
            @Parameter(description = "Give the vehicles places to share, a break and a cost") @QueryParam("shared")
                    boolean shared) {
        Day day = SampleDays.generate(
                trips, seed, LocalDate.now(ZoneId.systemDefault()).plusDays(1));
        return create(shared ? SampleDays.withSharedRides(day) : day);
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a day")
    public RestResponse<StoredDay> get(String id) {
        return Versions.tagged(RestResponse.Status.OK, days.get(id)).build();
    }

    @PATCH
    @Path("{id}")
    @Operation(
            summary =
                    "Change a day, if it is still at the version in If-Match. Placed addresses also go into the address book.")
    public RestResponse<StoredDay> change(
            String id, @HeaderParam("If-Match") @Nullable String version, @Nullable DayEdit body) {
        DayEdit edit = Fields.required(body, "change");
        long expected = Versions.expected(version);
        Day earlier = days.get(id).day();
        StoredDay stored = days.change(id, expected, before -> {
            Day after = edit.records().isEmpty() ? edit.applyTo(before) : withExpectations(id, edit.applyTo(before));
            edit.places().forEach(addresses::put);
            return located(after, before.places().toList());
        });
        eraser.afterChange(earlier, stored);
        return Versions.tagged(RestResponse.Status.OK, stored).build();
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary =
                    "Erase a day with its plans and with the addresses that no other day uses, if it is still at the version in If-Match")
    public void delete(String id, @HeaderParam("If-Match") @Nullable String version) {
        List<Job> current = jobs.current(id);
        long expected = Versions.expected(version);
        Day deleted = days.get(id).day();
        days.delete(id, expected);
        current.forEach(queue::stop);
        eraser.erase(deleted.places());
    }

    /** Only new addresses are looked up in the map file, and only a sure match is taken. */
    private Day located(Day day, List<Place> earlier) {
        Day known = day.withPlaces(addresses.locator(Stream.concat(day.places(), earlier.stream())));
        Set<Place> tried = Set.copyOf(earlier);
        var found = new HashMap<Place, Place>();
        return known.withPlaces(place ->
                place.located() || tried.contains(place) ? place : found.computeIfAbsent(place, gazetteer::locate));
    }

    private Day withExpectations(String id, Day day) {
        return attachments
                .find(id, Attachment.plan(PlanKind.ROBUST))
                .map(plan -> day.withRecords(actual -> actual.expected() == null
                        ? actual.expecting(plan.expectation(actual.trip(), actual.vehicle()))
                        : actual))
                .orElse(day);
    }
}
