package org.gammafold.demo.security;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import org.gammafold.demo.DemoConfig;
import org.gammafold.demo.rest.Problem;

/** Keeps other web sites that the dispatcher has open away from the app, and tells the browser to load nothing from elsewhere. */
@Singleton
final class BrowserGuard {

    private static final Set<String> READS = Set.of("GET", "HEAD", "OPTIONS");
    private static final int BEFORE_AUTHENTICATION = 1000;

    private final Exposure exposure;
    private final String contentPolicy;

    BrowserGuard(Exposure exposure, DemoConfig config) {
        this.exposure = exposure;
        String tiles = config.tilesUrl()
                .map(url -> " " + url.replace("{s}", "*").replaceFirst("^(https?://[^/]+).*", "$1"))
                .orElse("");
        contentPolicy = "default-src 'self'; img-src 'self' data:" + tiles
                + "; frame-ancestors 'none'; base-uri 'none'; form-action 'self'";
    }

    void register(@Observes Filters filters) {
        filters.register(this::check, BEFORE_AUTHENTICATION);
    }

    private void check(RoutingContext context) {
        HttpServerRequest request = context.request();
        context.addHeadersEndHandler(end -> context.response()
                .putHeader("Content-Security-Policy", contentPolicy)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "strict-origin")
                .putHeader("Cache-Control", request.path().startsWith("/api/") ? "no-store" : "no-cache"));
        if (exposure.isLoopbackOnly()
                && (request.authority() == null
                        || !Exposure.isLoopback(request.authority().host()))) {
            refuse(context, "The app answers only to the names of this machine. Open it as localhost or 127.0.0.1.");
        } else if (!READS.contains(request.method().name()) && isCrossSite(request)) {
            refuse(context, "Another web site may not change anything here. Use the app's own page.");
        } else {
            context.next();
        }
    }

    /** Browsers send at least one of these two headers with a write, and other clients neither. */
    private static boolean isCrossSite(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        String origin = request.getHeader("Origin");
        return origin != null
                && !origin.replaceFirst("^https?://", "").equalsIgnoreCase(String.valueOf(request.authority()));
    }

    private static void refuse(RoutingContext context, String detail) {
        context.response()
                .setStatusCode(403)
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(Problem.of(403, detail)));
    }
}
