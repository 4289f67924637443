package org.gammafold.demo.rest;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.store.Attachment;
import org.gammafold.demo.store.AttachmentStore;
import org.gammafold.demo.store.DayStore;
import org.gammafold.demo.store.StoredDay;
import org.gammafold.demo.travel.Matrix;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A day's own driving times. Changing them changes the day's version. */
@Path("/api/days/{id}/matrix")
@Tag(name = "Days")
public final class MatrixResource {

    private final DayStore days;
    private final AttachmentStore attachments;

    MatrixResource(DayStore days, AttachmentStore attachments) {
        this.days = days;
        this.attachments = attachments;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary =
                    "Upload driving minutes as CSV or XLSX, with addresses along the first row and down the first column")
    public RestResponse<StoredDay> put(
            String id, @HeaderParam("If-Match") @Nullable String version, byte @Nullable [] file) {
        Matrix matrix = Matrix.read(file == null ? new byte[0] : file);
        Set<String> covered = Set.copyOf(matrix.addresses());
        StoredDay stored = days.change(id, Versions.expected(version), day -> {
            if (day.places().noneMatch(place -> covered.contains(place.key()))) {
                throw Refusal.invalid(
                        "None of the matrix's %d addresses occurs in this day. Write them as the trips do.",
                        covered.size());
            }
            attachments.put(id, Attachment.MATRIX, matrix);
            return day;
        });
        return Versions.tagged(RestResponse.Status.OK, stored).build();
    }

    @DELETE
    @Operation(summary = "Remove the uploaded driving times")
    public RestResponse<StoredDay> remove(String id, @HeaderParam("If-Match") @Nullable String version) {
        StoredDay stored = days.change(id, Versions.expected(version), day -> {
            attachments.remove(id, Attachment.MATRIX);
            return day;
        });
        return Versions.tagged(RestResponse.Status.OK, stored).build();
    }
}
