package org.gammafold.demo.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.history.Suggestion;
import org.gammafold.demo.store.DayStore;

/** What the app has learned. */
@Path("/api/suggestion")
@Tag(name = "Settings")
public final class SuggestionResource {

    private final DayStore days;

    SuggestionResource(DayStore days) {
        this.days = days;
    }

    @GET
    @Operation(
            summary =
                    "Suggest deviations and a Γ from the latest " + Suggestion.MOST_DAYS + " days with recorded times")
    public Suggestion get() {
        return Suggestion.from(days.all());
    }
}
