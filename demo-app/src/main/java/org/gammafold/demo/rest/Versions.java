package org.gammafold.demo.rest;

import jakarta.ws.rs.core.EntityTag;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.store.StoredDay;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestResponse.ResponseBuilder;
import org.jspecify.annotations.Nullable;

/** A day's version travels in the ETag and If-Match headers. */
final class Versions {

    private Versions() {}

    static long expected(@Nullable String ifMatch) {
        if (ifMatch == null || !ifMatch.matches("(W/)?\"?\\d{1,18}\"?")) {
            throw new Refusal(
                    Refusal.Reason.VERSION_MISSING,
                    "Send the version of the day that you are changing, as in If-Match: \"3\", so that you overwrite nobody else's change.");
        }
        return Long.parseLong(ifMatch.replaceAll("\\D", ""));
    }

    static ResponseBuilder<StoredDay> tagged(RestResponse.Status status, StoredDay day) {
        return ResponseBuilder.create(status, day).tag(new EntityTag(Long.toString(day.version())));
    }
}
