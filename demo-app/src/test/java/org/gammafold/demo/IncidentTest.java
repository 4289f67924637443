package org.gammafold.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;

class IncidentTest {

    @Test
    void namesTypesAndFramesButNoMessage() {
        String logged =
                Incident.describe(new IllegalStateException("Patient Ä", new SQLException("Musterweg 1", "22001")));
        assertThat(logged)
                .contains("IllegalStateException", "SQL state 22001", "IncidentTest")
                .doesNotContain("Patient", "Musterweg");
    }
}
