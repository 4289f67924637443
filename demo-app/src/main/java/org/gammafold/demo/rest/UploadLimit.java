package org.gammafold.demo.rest;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.gammafold.demo.day.Limits;

/** Refuses a large body by its declared length, with a reason. Quarkus's own limit, which also catches undeclared lengths, gives none. */
@Singleton
final class UploadLimit {

    void register(@Observes Filters filters) {
        filters.register(UploadLimit::check, 10);
    }

    private static void check(RoutingContext context) {
        String length = context.request().getHeader("Content-Length");
        // A preview holds its file in Base64.
        double growth = context.request().path().endsWith("/previews") ? 1.4 : 1;
        if (length == null || Long.parseLong(length) <= growth * (Limits.UPLOAD_MEGABYTES << 20)) {
            context.next();
            return;
        }
        var problem = Problem.of(
                413,
                "The upload is larger than %d MB, which is the limit. Split it up.".formatted(Limits.UPLOAD_MEGABYTES));
        context.response()
                .setStatusCode(413)
                .putHeader("Content-Type", Problem.MEDIA_TYPE)
                .end(Json.encode(problem));
        // Discard the body, since a client that is still sending would not see the answer on a closed connection.
        context.request().resume();
    }
}
