package org.gammafold.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.gammafold.core.internal.TimeTracing;
import org.gammafold.core.risk.Law;

/** Random networks of precedences, against every scenario played out in plain numbers. */
class UncertainTimePropertiesTest {

    private static final int TASKS = 9;

    @Property(seed = "1", tries = 400)
    void everyTimeIsTheLatestOfAllScenarios(@ForAll long seed, @ForAll @IntRange(max = TASKS + 1) int gamma) {
        var network = Network.random(seed);

        List<UncertainTime> ends = network.ends(gamma);

        for (int task = 0; task < TASKS; task++) {
            assertThat(ends.get(task).planned()).isEqualTo(network.play(0)[task]);
            assertThat(ends.get(task).worst()).isEqualTo(network.latest(task, gamma));
        }
    }

    @Property(seed = "2", tries = 300)
    void theMishapsPlayOutToTheWorstTimeAndFewerDoNot(@ForAll long seed, @ForAll @IntRange(max = 4) int gamma) {
        var network = Network.random(seed);

        List<UncertainTime> ends = TimeTracing.during(() -> network.ends(gamma));

        for (int task = 0; task < TASKS; task++) {
            List<Integer> slow = ends.get(task).mishaps().stream()
                    .map(mishap -> (Integer) mishap.label())
                    .toList();
            int scenario = slow.stream().mapToInt(index -> 1 << index).sum();
            assertThat(slow).isSorted().hasSizeLessThanOrEqualTo(gamma);
            assertThat(network.play(scenario)[task]).isEqualTo(network.latest(task, gamma));
            assertThat(network.latest(task, slow.size() - 1))
                    .isLessThan(ends.get(task).worst());
        }
    }

    @Property(seed = "3", tries = 30)
    void randomDaysAverageAsAllScenariosDo(@ForAll long seed) {
        var network = Network.random(seed);
        UncertainTime end = TimeTracing.during(() -> network.ends(1)).get(TASKS - 1);
        double mean = IntStream.range(0, 1 << TASKS)
                .mapToLong(scenario -> network.play(scenario)[TASKS - 1] + 1000)
                .average()
                .orElseThrow();

        var days = new TimeSimulation().deadline("End", end, -1000).run(Law.fullDeviation(0.5), 4000, 1);

        assertThat(days.totalLateness().mean()).isBetween(mean - 1, mean + 1);
    }

    @Property(seed = "4", tries = 100)
    void datesFollowTheSameRules(@ForAll long seed, @ForAll @IntRange(max = 4) int gamma) {
        var network = Network.random(seed);
        var zero = LocalDateTime.of(1969, 12, 31, 23, 30, 0, 7);
        var ends = new ArrayList<UncertainDateTime>();

        for (Task task : network.tasks()) {
            var time = UncertainDateTime.at(zero.plusMinutes(task.start()), Robustness.gamma(gamma));
            for (int earlier : task.after()) {
                time = time.notBefore(ends.get(earlier).plus(Duration.ofMinutes(task.lag())));
            }
            ends.add(time.notBefore(zero.plusMinutes(task.ready()))
                    .plus(Duration.ofMinutes(task.planned()), Duration.ofMinutes(task.worst())));
        }

        assertThat(ends.get(TASKS - 1).planned()).isEqualTo(zero.plusMinutes(network.play(0)[TASKS - 1]));
        assertThat(ends.get(TASKS - 1).worst()).isEqualTo(zero.plusMinutes(network.latest(TASKS - 1, gamma)));
    }

    private record Task(long start, List<Integer> after, long lag, long ready, long planned, long worst) {}

    private record Network(List<Task> tasks) {

        static Network random(long seed) {
            var random = new Random(seed);
            var tasks = new ArrayList<Task>();
            for (int index = 0; index < TASKS; index++) {
                long planned = random.nextInt(10);
                tasks.add(new Task(
                        random.nextInt(-10, 10),
                        IntStream.range(0, index)
                                .filter(earlier -> random.nextInt(3) == 0)
                                .boxed()
                                .toList(),
                        random.nextInt(-3, 4),
                        random.nextInt(-10, 1 + 6 * index),
                        planned,
                        planned + Math.max(0, random.nextInt(-3, 15))));
            }
            return new Network(tasks);
        }

        List<UncertainTime> ends(int gamma) {
            var ends = new ArrayList<UncertainTime>();
            for (Task task : tasks) {
                var time = UncertainTime.at(task.start(), Robustness.gamma(gamma));
                for (int earlier : task.after()) {
                    time = time.notBefore(ends.get(earlier).plus(task.lag()));
                }
                ends.add(time.notBefore(task.ready()).plus(task.planned(), task.worst(), ends.size()));
            }
            return ends;
        }

        /** The ends when the tasks whose bits are set go wrong. */
        long[] play(int scenario) {
            long[] ends = new long[TASKS];
            for (int index = 0; index < TASKS; index++) {
                Task task = tasks.get(index);
                long start = Math.max(task.start(), task.ready());
                for (int earlier : task.after()) {
                    start = Math.max(start, ends[earlier] + task.lag());
                }
                ends[index] = start + ((scenario >> index & 1) == 1 ? task.worst() : task.planned());
            }
            return ends;
        }

        long latest(int task, int gamma) {
            return IntStream.range(0, 1 << TASKS)
                    .filter(scenario -> Integer.bitCount(scenario) <= gamma)
                    .mapToLong(scenario -> play(scenario)[task])
                    .max()
                    .orElse(Long.MIN_VALUE);
        }
    }
}
