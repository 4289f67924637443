package org.gammafold.demo.rest;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.manifest.Choices;
import org.gammafold.demo.manifest.ImportRequest;
import org.gammafold.demo.manifest.Manifest;
import org.gammafold.demo.manifest.ManifestReader;
import org.gammafold.demo.store.PreferenceStore;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;

/** The preview of a trip list. */
@Path("/api/imports")
@Tag(name = "Import")
public final class ImportResource {

    private final PreferenceStore preferences;

    ImportResource(PreferenceStore preferences) {
        this.preferences = preferences;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Read a CSV or XLSX trip list, sent as the body, and store nothing. Send its trips on as a day's importedTrips.")
    public Manifest read(
            @Parameter(description = "A field for each column, separated by commas; empty to leave a column out")
                    @QueryParam("columns")
                    @Nullable
                    String columns,
            @Parameter(description = "DAY_FIRST or MONTH_FIRST") @QueryParam("dateOrder") @Nullable String dateOrder,
            @Parameter(description = "Such as windows-1252") @QueryParam("encoding") @Nullable String encoding,
            byte @Nullable [] file) {
        var choices = new Choices(
                columns == null ? null : List.of(columns.split(",", -1)),
                List.of(),
                dateOrder == null ? null : order(dateOrder));
        return preview(new ImportRequest(file == null ? new byte[0] : file, choices, encoding, List.of()));
    }

    @POST
    @Path("previews")
    @Operation(summary = "Read a trip list with the meanings of its words and with mended rows, and store nothing")
    public Manifest preview(@Nullable ImportRequest request) {
        return ManifestReader.read(Fields.required(request, "request"), preferences::choices);
    }

    @PUT
    @Path("layouts/{layout: [0-9a-f-]{36}}")
    @Operation(
            summary =
                    "Remember choices for every list with the same header row. Empty choices forget the earlier ones.")
    public void remember(String layout, @Nullable Choices choices) {
        preferences.putChoices(layout, Fields.required(choices, "choices"));
    }

    private static DateOrder order(String name) {
        return Arrays.stream(DateOrder.values())
                .filter(order -> order.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("dateOrder is \"%s\". Give DAY_FIRST or MONTH_FIRST.", name));
    }
}
