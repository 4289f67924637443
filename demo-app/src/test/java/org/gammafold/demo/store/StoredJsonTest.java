package org.gammafold.demo.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.gammafold.demo.day.Day;
import org.junit.jupiter.api.Test;

class StoredJsonTest {

    @Test
    void refusesAFormatFromALaterRelease() {
        assertThatThrownBy(() -> StoredJson.read(StoredJson.FORMAT + 1, "{}", Day.class))
                .hasMessageContaining("Run the later release");
    }
}
