package org.gammafold.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CordeauReaderTest {

    private static final String FILE = """
            2 4 480 3 30.5
            0  0.5 0 0  0   0 1440
            1 -1   0 3  1   0 1440
            2  2   1 3  2  50   65
            3  4   0 3 -1 100  115
            4  0   3 3 -2   0 1440
            """;

    @TempDir
    Path folder;

    private RoutingInstance read(String text) throws IOException {
        return RoutingInstance.read(Files.writeString(folder.resolve("rides.txt"), text));
    }

    @Test
    void readsTheLimitsAndTruncatesToFourDecimals() throws IOException {
        RoutingInstance instance = read(FILE);

        assertThat(instance.rides()).isEqualTo(new Rides(2, 2, 4_800_000, 305_000));
        assertThat(instance.capacity()).isEqualTo(3);
        assertThat(instance.travel().between(1, 2)).isEqualTo(31_622);
        assertThat(instance.nodes().get(instance.endDepot()))
                .isEqualTo(instance.nodes().get(0));
    }

    @Test
    void otherSpellingsReadTheSame() throws IOException {
        List<Node> nodes = read(FILE).nodes();

        assertThat(read(FILE.replaceFirst("2 4", "2 2")).nodes()).isEqualTo(nodes);
        assertThat(read("Monday's rides\n\n" + FILE.replaceAll(" +", "\t").replace("\n", "\r\n"))
                        .nodes())
                .isEqualTo(nodes);
        assertThat(read(FILE + "5 0.5 0 0 0 0 1440\n").nodes()).isEqualTo(nodes);
    }

    @Test
    void aRowForTheEndDepotHasItsOwnHours() throws IOException {
        RoutingInstance instance = read(FILE + "5 0 0 0 0 0 480\n");

        assertThat(instance.nodes().get(instance.endDepot()).due()).isEqualTo(4_800_000);
    }

    @Test
    void aFileThatIsCutOffAnywhereIsRefused() {
        for (int length = 0; length < FILE.length() - 1; length++) {
            String start = FILE.substring(0, length);
            assertThatThrownBy(() -> read(start)).as(start).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aDropOffMustUnloadWhatItsPickupLoaded() {
        assertThatThrownBy(() -> read(FILE.replace("-2", "-1")))
                .hasMessageContainingAll("line 6", "should be -2", "pickup 2");
    }
}
