package org.gammafold.demo.rest;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.gammafold.demo.Incident;
import org.gammafold.demo.day.Refusal;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers every error with problem details. */
final class Problems {

    @ServerExceptionMapper
    Response any(Throwable error) {
        Refusal refusal = cause(error, Refusal.class);
        if (refusal != null) {
            return refused(refusal);
        }
        JsonProcessingException json = cause(error, JsonProcessingException.class);
        if (json != null && !(error instanceof UncheckedIOException)) {
            return answer(400, describe(json)).build();
        }
        if (error instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            return answer(
                            web.getResponse().getStatus(),
                            "The API takes no such request. /q/openapi describes those that it takes.")
                    .build();
        }
        return answer(500, Incident.log(error)).build();
    }

    /** Takes the place of Quarkus's mapper for this type. */
    @ServerExceptionMapper
    Response mismatched(MismatchedInputException error) {
        return any(error);
    }

    private static Response refused(Refusal refusal) {
        int status =
                switch (refusal.reason()) {
                    case INVALID -> 400;
                    case NOT_FOUND -> 404;
                    case CONFLICT -> 409;
                    case OUTDATED -> 412;
                    case TOO_LARGE -> 413;
                    case VERSION_MISSING -> 428;
                    case BUSY -> 429;
                };
        return answer(status, refusal.getMessage())
                .header("Retry-After", refusal.reason() == Refusal.Reason.BUSY ? 5 : null)
                .build();
    }

    private static String describe(JsonProcessingException error) {
        if (error instanceof UnrecognizedPropertyException unknown) {
            return "There is no field %s. The fields are %s.".formatted(path(unknown), unknown.getKnownPropertyIds());
        }
        if (error instanceof InvalidFormatException format) {
            return "%s is \"%s\". Give %s."
                    .formatted(path(format), format.getValue(), expected(format.getTargetType()));
        }
        if (error instanceof MismatchedInputException mismatch
                && !mismatch.getPath().isEmpty()) {
            return "%s is missing or of the wrong type. /q/openapi describes it.".formatted(path(mismatch));
        }
        JsonLocation at = error.getLocation();
        return "The body is not the JSON that is expected"
                + (at == null ? "." : ", at line %d, column %d.".formatted(at.getLineNr(), at.getColumnNr()));
    }

    private static String expected(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Arrays.toString(type.getEnumConstants());
        }
        if (type == LocalTime.class) {
            return "a time such as 08:05";
        }
        return type == LocalDate.class ? "a date such as 2027-03-15" : "a value of type " + type.getSimpleName();
    }

    private static String path(JsonMappingException error) {
        return error.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
    }

    private static <T> @Nullable T cause(Throwable error, Class<T> type) {
        Throwable cause = error;
        while (cause != null && !type.isInstance(cause)) {
            cause = cause.getCause();
        }
        return type.cast(cause);
    }

    private static Response.ResponseBuilder answer(int status, String detail) {
        return Response.status(status).type(Problem.MEDIA_TYPE).entity(Problem.of(status, detail));
    }
}
