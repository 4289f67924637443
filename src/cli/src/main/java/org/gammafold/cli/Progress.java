package org.gammafold.cli;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.timefold.RobustResult;
import org.jspecify.annotations.Nullable;

/** One line on a terminal that shows the best plan so far, and is wiped at the end. */
final class Progress implements AutoCloseable {

    private static final String WIPE = "\r\u001b[K";

    private final Terminal terminal;
    private final Unit unit;
    private final long began = System.nanoTime();
    private final @Nullable ScheduledExecutorService clock;
    private String state = "Looking for a plan.";
    private boolean closed;

    Progress(Terminal terminal, Unit unit) {
        this.unit = unit;
        this.terminal = terminal;
        clock = terminal.interactive() ? Executors.newSingleThreadScheduledExecutor() : null;
        if (clock != null) {
            var unused = clock.scheduleAtFixedRate(this::draw, 200, 200, TimeUnit.MILLISECONDS);
        }
    }

    void show(RobustResult<?> best) {
        String gamma = "Gamma " + Figures.plain(best.robustness().set().gamma());
        show(
                best.report().feasible()
                        ? gamma + ": worst case "
                                + unit.show(best.report().worstCost()).toPlainString() + "."
                        : gamma + ": no plan holds yet.");
    }

    synchronized void show(String newState) {
        state = newState;
        draw();
    }

    private synchronized void draw() {
        if (clock != null && !closed) {
            long seconds = Duration.ofNanos(System.nanoTime() - began).toSeconds();
            String hint = terminal.stop().isStopped() ? "Stopping." : "Ctrl-C keeps the best plan.";
            terminal.err().printf("%s%3d s  %s %s", WIPE, seconds, state, hint);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (clock != null) {
            clock.shutdownNow();
            terminal.err().printf(WIPE);
        }
    }
}
