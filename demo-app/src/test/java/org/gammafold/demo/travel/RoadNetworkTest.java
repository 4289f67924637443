package org.gammafold.demo.travel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.graphhopper.GHRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.gammafold.core.Deadline;
import org.gammafold.demo.day.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoadNetworkTest {

    /** Two on one block of the one-way street, one at a crossing, and two beside a road. */
    private static final List<Place> PLACES =
            List.of(Grid.at(0, 2.2), Grid.at(0, 2.8), Grid.at(6, 6), Grid.at(9.1, 12.5), Grid.at(13.6, 1.05));

    @TempDir
    Path folder;

    private int[][] minutes(Path file) {
        try (var roads = RoadNetwork.open(file, folder.resolve("cache"))) {
            return roads.minutes(PLACES, Deadline.none());
        }
    }

    @Test
    void theTreesAgreeWithGraphHoppersOwnRoutes() throws IOException {
        try (var roads = RoadNetwork.open(Grid.writeXml(folder.resolve("town.osm"), 30), folder.resolve("cache"))) {
            int[][] minutes = roads.minutes(PLACES, Deadline.none());
            for (int from = 0; from < PLACES.size(); from++) {
                for (int to = 0; to < PLACES.size(); to++) {
                    var request = new GHRequest(
                                    PLACES.get(from).lat(),
                                    PLACES.get(from).lon(),
                                    PLACES.get(to).lat(),
                                    PLACES.get(to).lon())
                            .setProfile("car");
                    assertThat(minutes[from][to]).as("%d to %d", from, to).isEqualTo((int)
                            Math.ceil(roads.hopper.route(request).getBest().getTime() / 60_000.0));
                }
            }
            assertThat(minutes[1][0]).as("round the block").isGreaterThan(3 * minutes[0][1]);
        }
    }

    @Test
    void readsPbfLikeXml() throws IOException {
        assertThat(minutes(Grid.writePbf(folder.resolve("town.osm.pbf"))))
                .isDeepEqualTo(minutes(Grid.writeXml(folder.resolve("town.osm"), 30)));
    }

    @Test
    void loadsAnUnchangedFileFromTheCacheAndImportsAChangedOne() throws IOException {
        Path file = Grid.writeXml(folder.resolve("town.osm"), 30);
        int[][] slow = minutes(file);
        assertThat(minutes(file)).isDeepEqualTo(slow);
        assertThat(minutes(Grid.writeXml(file, 100))[0][3]).isLessThan(slow[0][3] / 2);
    }

    @Test
    void aPlaceFarFromAnyRoadIsEstimatedAndLabelled() throws IOException {
        Place outside = Grid.at(15.5, 3);
        try (var roads = RoadNetwork.open(Grid.writeXml(folder.resolve("town.osm"), 30), folder.resolve("cache"))) {
            var times = new TravelTimes(Stream.of(PLACES.get(0), PLACES.get(2), outside), null, roads, Deadline.none());
            assertThat(times.minutes(outside, PLACES.get(0))).isEqualTo(StraightLine.minutes(outside, PLACES.get(0)));
            assertThat(times.source()).isEqualTo("the road network (2 pairs) and straight-line estimates (4 pairs)");

            Deadline stopped = Deadline.none();
            stopped.stop();
            assertThatThrownBy(() -> roads.minutes(PLACES, stopped)).isInstanceOf(CancellationException.class);
        }
    }

    @Test
    void refusesAMissingOrCutOffFile() throws IOException {
        assertThatThrownBy(() -> minutes(folder.resolve("none.osm"))).hasMessageContaining("There is no file");
        for (Path file :
                List.of(Grid.writeXml(folder.resolve("town.osm"), 30), Grid.writePbf(folder.resolve("town.osm.pbf")))) {
            byte[] whole = Files.readAllBytes(file);
            Files.write(file, Arrays.copyOf(whole, whole.length - 100));
            assertThatThrownBy(() -> minutes(file), file.toString()).hasMessageContaining("cut off");
        }
    }

    @Test
    void aPrivateRoadIsUsedOnlyToReachAnAddressOnIt() throws IOException {
        try (var roads = RoadNetwork.open(Grid.writeXml(folder.resolve("town.osm"), 30), folder.resolve("cache"))) {
            int[][] minutes = roads.minutes(
                    List.of(Grid.at(13, 13), Grid.at(14, 14), Grid.at(13.5, 13.5), Grid.at(12, 12)), Deadline.none());

            assertThat(minutes[0][1]).as("round the block, like any other").isEqualTo(minutes[0][3]);
            assertThat(minutes[0][2]).isBetween(1, 2);
        }
    }

    @Test
    void listsTheStreetsOfAnArea() throws IOException {
        try (var roads = RoadNetwork.open(Grid.writeXml(folder.resolve("town.osm"), 30), folder.resolve("cache"))) {
            assertThat(roads.streets(roads.area())).hasSizeGreaterThan(400);
            assertThat(roads.streets(new Area(49.5, 11, 49.51, 11.02))).hasSizeBetween(4, 30);
        }
    }
}
