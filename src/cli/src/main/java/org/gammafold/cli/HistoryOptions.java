package org.gammafold.cli;

import java.nio.file.Path;
import java.util.List;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.cli.internal.input.History;
import org.gammafold.core.risk.Calibration;
import org.gammafold.core.risk.Observation;
import org.gammafold.text.internal.DateOrder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which a history of durations is read. */
final class HistoryOptions {

    /** The values of {@code --date-order}. */
    enum OrderOption {
        DMY(DateOrder.DAY_FIRST),
        MDY(DateOrder.MONTH_FIRST);

        private final DateOrder order;

        OrderOption(DateOrder order) {
            this.order = order;
        }
    }

    @Option(
            names = "--cover",
            paramLabel = "SHARE",
            description = "The share of the history's days to cover. Default: 0.9.")
    private @Nullable String cover;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read a date such as 01/02/2026.")
    private @Nullable OrderOption dateOrder;

    boolean isGiven() {
        return cover != null || dateOrder != null;
    }

    double cover() {
        return OptionValues.share("--cover", cover == null ? "0.9" : cover, 1).doubleValue();
    }

    List<Observation> read(Path file) {
        return History.read(file, dateOrder == null ? null : dateOrder.order);
    }

    /** Also warns if the latest days do not fit the estimate. */
    Calibration calibrate(Path file, List<Observation> history, Terminal terminal) {
        Calibration calibration;
        try {
            calibration = Calibration.of(history, cover());
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        if (calibration.heldOutCoverage().interval().high() < cover()) {
            terminal.err()
                    .println(
                            "The latest days are covered far less often than asked for. Times may have changed; drop the oldest days.");
        }
        return calibration;
    }
}
