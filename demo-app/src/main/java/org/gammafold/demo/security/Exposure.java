package org.gammafold.demo.security;

import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.gammafold.demo.DemoConfig;

/** Where the app listens. It is created before the port opens, and stops an app that others could reach without a login. */
@Startup(0)
@Singleton
final class Exposure {

    /** Only literal names count, since any other name could resolve elsewhere tomorrow. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|::1|\\[::1]");

    private static final int SHORTEST_PASSWORD = 12;

    private final boolean loopback;

    Exposure(@ConfigProperty(name = "quarkus.http.host") String host, DemoConfig config) {
        loopback = isLoopback(host);
        if (!loopback && config.password().isEmpty()) {
            throw new ConfigurationException(
                    "QUARKUS_HTTP_HOST=" + host + " lets other machines reach patient data, so it needs a login. "
                            + "Set DEMO_PASSWORD, or unset QUARKUS_HTTP_HOST.");
        }
        if (config.password()
                .filter(password -> password.length() < SHORTEST_PASSWORD)
                .isPresent()) {
            throw new ConfigurationException(
                    "DEMO_PASSWORD is too short. Give it at least " + SHORTEST_PASSWORD + " characters.");
        }
    }

    static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    boolean isLoopbackOnly() {
        return loopback;
    }
}
