package org.gammafold.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.LongUnaryOperator;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.cli.internal.input.Qaplib;
import org.gammafold.models.assignment.QuadraticAssignment;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Solves a quadratic assignment file. */
@Command(
        name = "qap",
        description = "Places facilities when the flows between them may grow. Gamma counts ordered pairs.")
final class QapCommand implements Callable<Integer> {

    private enum Matrix {
        FIRST,
        SECOND
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "In the QAPLIB layout: the size n, and two matrices.")
    private Path file = Path.of("");

    @Option(names = "--flow", paramLabel = "first|second", description = "Which matrix is the flow. Default: first.")
    private @Nullable Matrix flow;

    @Option(
            names = "--flow-deviation",
            paramLabel = "SHARE",
            description = "Each flow may grow by this share, such as 0.1.")
    private @Nullable String share;

    @Option(
            names = "--flow-deviations",
            paramLabel = "FILE",
            description = "The size n, and a matrix of how much each flow may grow.")
    private @Nullable Path deviationsFile;

    @Mixin
    private SolveOptions options = new SolveOptions();

    QapCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (share != null && deviationsFile != null) {
            throw new BadInputException("Both --flow-deviation and --flow-deviations are given. Keep one.");
        }
        Share growth = share == null ? Share.NONE : Share.parse("--flow-deviation", share);
        Matrix which = flow == null ? Matrix.FIRST : flow;
        List<long[][]> matrices = Qaplib.read(file);
        long[][] flows =
                map(matrices.get(which == Matrix.FIRST ? 0 : 1), amount -> QapStudy.UNIT.stepsInOne() * amount);
        long[][] distances = matrices.get(which == Matrix.FIRST ? 1 : 0);
        long[][] deviations =
                deviationsFile == null ? map(flows, growth::of) : Qaplib.readDeviations(deviationsFile, flows.length);
        QuadraticAssignment problem;
        try {
            problem = QuadraticAssignment.of(flows, deviations, distances, options.set.robustness(QapStudy.UNIT));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ", counted in tenths: " + e.getMessage(), e);
        }
        if (share == null && deviationsFile == null) {
            terminal.err()
                    .println("No flow is uncertain, so gamma changes nothing. Add --flow-deviation 0.1, for example.");
        } else if (flow == null) {
            terminal.err()
                    .println(
                            "The file does not say which matrix is the flow. The first is taken; --flow second takes the other.");
        }
        String description = "%d facilities, with the %s matrix as the flow. %s"
                .formatted(flows.length, which.name().toLowerCase(Locale.ROOT), uncertainty(growth));
        return new StudyRun<>(file, new QapStudy(problem, description), options, terminal).run();
    }

    private String uncertainty(Share growth) {
        if (deviationsFile != null) {
            return "Flows may grow as in " + deviationsFile.getFileName() + ".";
        }
        return growth.isZero() ? "Nothing is uncertain." : "Flows may grow by " + growth.percent() + ".";
    }

    private static long[][] map(long[][] matrix, LongUnaryOperator change) {
        return Arrays.stream(matrix)
                .map(row -> Arrays.stream(row).map(change).toArray())
                .toArray(long[][]::new);
    }
}
