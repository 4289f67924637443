package org.gammafold.demo.rest;

import io.netty.handler.codec.http.HttpResponseStatus;

/** An error as RFC 9457 describes it. */
public record Problem(String type, String title, int status, String detail) {

    public static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }
}
