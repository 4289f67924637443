package org.gammafold.demo.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.gammafold.demo.day.Refusal;

/**
 * The JSON in the database. Every row carries the format that it was written in. A release that changes a stored record raises
 * {@link #FORMAT} and upgrades the older formats in {@link #read}; the tests keep a copy of each. Format 2 only adds fields, whose
 * defaults give the meaning of format 1.
 */
public final class StoredJson {

    public static final int FORMAT = 2;

    /** Not the REST layer's mapper, so that no setting can change what is stored. */
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private StoredJson() {}

    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the columns {@code format} and {@code content}. */
    public static <T> T read(ResultSet row, Class<T> type) throws SQLException {
        return read(row.getInt("format"), row.getString("content"), type);
    }

    public static <T> T read(int format, String content, Class<T> type) {
        if (format > FORMAT) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    "This was saved in format %d by a later release, and this one reads up to format %d. Run the later release."
                            .formatted(format, FORMAT));
        }
        try {
            return JSON.readValue(content, type);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
