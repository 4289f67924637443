package org.gammafold.demo.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Fleet;
import org.gammafold.demo.store.PreferenceStore;
import org.jspecify.annotations.Nullable;

/** The vehicles and settings that the page gives a new day. */
@Path("/api/fleet")
@Tag(name = "Settings")
public final class FleetResource {

    private final PreferenceStore preferences;

    FleetResource(PreferenceStore preferences) {
        this.preferences = preferences;
    }

    @GET
    @Operation(summary = "Read your own fleet. It has no vehicles until you save one.")
    public Fleet get() {
        return preferences.fleet();
    }

    @PUT
    @Operation(summary = "Save your own fleet. No day changes.")
    public void put(@Nullable Fleet fleet) {
        preferences.putFleet(Fields.required(fleet, "fleet"));
    }
}
