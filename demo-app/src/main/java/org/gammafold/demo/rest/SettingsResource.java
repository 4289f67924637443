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
            String tilesCredit) {}

    private final DemoConfig config;

    SettingsResource(DemoConfig config) {
        this.config = config;
    }

    @GET
    @Operation(summary = "Read the configured Γ, the map's tile server and the limits")
    public Settings get() {
        return new Settings(
                JobRequest.configuredGamma(),
                Limits.GAMMA,
                Limits.UPLOAD_MEGABYTES,
                SampleDays.SIZES,
                List.of(Field.values()),
                config.osmFile().isPresent(),
                config.tilesUrl().orElse(null),
                config.tilesCredit());
    }
}
