package org.gammafold.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.gammafold.core.Deadline;
import org.gammafold.exact.ExactOptions;
import org.gammafold.exact.linear.BackendContract;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.LinearSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** How the back end gets on with the process around it. */
@Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SurroundingsTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    /** The build copies the old jar there. */
    @Test
    void anOldProtobufIsCaughtByTheStartUpCheck() throws Exception {
        var urls = new ArrayList<URL>();
        for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
            urls.add(Path.of(entry.contains("protobuf-java") ? "target/old-protobuf/protobuf-java.jar" : entry)
                    .toUri()
                    .toURL());
        }
        try (var loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(OrToolsBackend.class.getName());
            Object obstacle =
                    type.getMethod("obstacle").invoke(type.getConstructor().newInstance());
            assertThat(obstacle.toString()).contains("protobuf-java 4.33.1", "4.31.1");
        }
    }

    /** A process that runs in the background ignores the signal, which env undoes. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void ctrlCDuringAScipSolveEndsTheJvmAndPrintsNothing() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process child = new ProcessBuilder(
                        "env",
                        "--default-signal=INT",
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        CLASS_PATH,
                        EndlessSolve.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader output = child.inputReader(StandardCharsets.UTF_8)) {
            assertThat(output.readLine()).isEqualTo("solving");
            new ProcessBuilder("sh", "-c", "kill -INT " + child.pid()).start().waitFor();
            assertThat(child.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(child.exitValue()).isEqualTo(130);
            assertThat(output.readLine()).isNull();
        } finally {
            child.destroyForcibly();
        }
    }

    static final class EndlessSolve {
        private EndlessSolve() {}

        public static void main(String[] args) {
            LinearSolver solver = LinearSolver.of(new ExactOptions("ortools", 1, 0));
            LinearModel model = BackendContract.marketSplit(false, false);
            solver.solve(model, Deadline.after(Duration.ofMillis(200)));
            CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS).execute(() -> System.out.println("solving"));
            solver.solve(model, Deadline.after(Duration.ofSeconds(90)));
        }
    }
}
