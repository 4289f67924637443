package org.gammafold.demo.travel;

import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import org.gammafold.demo.DemoConfig;
import org.jspecify.annotations.Nullable;

/** The configured road network. It is opened at start-up, so that a bad file is reported at once. */
@Startup
@Singleton
public final class Roads {

    private final @Nullable RoadNetwork network;

    Roads(DemoConfig config) {
        network = config.osmFile()
                .map(file -> RoadNetwork.open(file, config.dataDir().resolve("road-network-cache")))
                .orElse(null);
    }

    public @Nullable RoadNetwork network() {
        return network;
    }

    @PreDestroy
    void close() {
        if (network != null) {
            network.close();
        }
    }
}
