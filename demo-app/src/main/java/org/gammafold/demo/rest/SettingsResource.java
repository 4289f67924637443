package org.gammafold.demo.rest;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.DemoConfig;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.job.JobRequest;
import org.gammafold.demo.manifest.Field;
import org.gammafold.demo.sample.SampleDays;
import org.gammafold.demo.travel.Area;
import org.gammafold.demo.travel.RoadNetwork;
import org.gammafold.demo.travel.Roads;
import org.jspecify.annotations.Nullable;

/** What the page needs to know of the configuration. */
@Path("/api/settings")
@Tag(name = "Settings")
public final class SettingsResource {

    /** The settings and limits. */
    public record Settings(
            int gamma,
            int mostGamma,
            int uploadMegabytes,
            List<Integer> sampleSizes,
            List<Field> importFields,
            boolean roadNetwork,
            @Nullable String tilesUrl,
            String tilesCredit,
            @Nullable Area mapArea) {}

    private final DemoConfig config;

    private final Roads roads;

    SettingsResource(DemoConfig config, Roads roads) {
        this.roads = roads;
        this.config = config;
    }

    @GET
    @Operation(summary = "Read the configured Γ, the map's tile server and the limits")
    public Settings get() {
        RoadNetwork network = roads.network();
        return new Settings(
                JobRequest.configuredGamma(),
                Limits.GAMMA,
                Limits.UPLOAD_MEGABYTES,
                SampleDays.SIZES,
                List.of(Field.values()),
                config.osmFile().isPresent(),
                config.tilesUrl().orElse(null),
                config.tilesCredit(),
                network == null ? null : network.area());
    }
}
