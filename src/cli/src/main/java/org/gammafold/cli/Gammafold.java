package org.gammafold.cli;

import java.io.PrintWriter;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.gammafold.cli.internal.input.BadInputException;
import org.gammafold.core.Deadline;
import org.gammafold.exact.linear.BackendUnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point of the command line. */
@Command(
        name = "gammafold",
        description = "Finds plans that hold up when any gamma things go wrong.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:A feasible plan for every gamma",
            "1:No plan for some gamma",
            "2:Bad input",
            "3:Any other failure"
        })
public final class Gammafold {

    static final int NO_PLAN = 1;
    static final int BAD_INPUT = 2;
    static final int FAILURE = 3;

    /** Held here, because the logging system forgets the level of a logger that nobody holds. */
    private static final Logger TIMEFOLD_LOG = Logger.getLogger("ai.timefold");

    /** It warns of each further solver that runs at the same time. */
    private static final Logger METRICS_LOG = Logger.getLogger("io.micrometer");

    private Gammafold() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        Deadline stop = Deadline.none();
        Interrupts.stop(stop);
        var terminal = new Terminal(
                new PrintWriter(System.out, false, Terminal.charset()),
                new PrintWriter(System.err, true, Terminal.charset()),
                Boolean.getBoolean("gammafold-cli.terminal"),
                stop);
        System.exit(run(terminal, args));
    }

    static int run(Terminal terminal, String... args) {
        quietLogs();
        var commands = new CommandLine(new Gammafold())
                .addSubcommand(new RouteCommand(terminal))
                .addSubcommand(new QapCommand(terminal))
                .addSubcommand(new CalibrateCommand(terminal))
                .addSubcommand(new DemoCommand())
                .setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, arguments) -> refuse(fault))
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, terminal.err()));
        String version = "gammafold " + Gammafold.class.getPackage().getImplementationVersion();
        commands.getCommandSpec().version(version);
        commands.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        try {
            return commands.execute(args);
        } catch (OutOfMemoryError e) {
            return fail(e, terminal.err());
        } finally {
            terminal.out().flush();
        }
    }

    private static void quietLogs() {
        System.getProperties().putIfAbsent("java.util.logging.SimpleFormatter.format", "%5$s%6$s%n");
        if (System.getProperty("java.util.logging.config.file") == null) {
            TIMEFOLD_LOG.setLevel(Level.WARNING);
            METRICS_LOG.setLevel(Level.SEVERE);
        }
    }

    private static int refuse(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        command.getErr().println(fault.getMessage());
        if (command.getParent() == null) {
            command.usage(command.getErr());
        } else {
            UnmatchedArgumentException.printSuggestions(fault, command.getErr());
            command.getErr().println("gammafold " + command.getCommandName() + " --help lists the options.");
        }
        return BAD_INPUT;
    }

    private static int fail(Throwable failure, PrintWriter err) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException || cause instanceof BackendUnavailableException) {
                err.println(cause.getMessage());
                return BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                err.printf(
                        "The %d MB of memory ran out. Allow more, as with JAVA_OPTS=-Xmx4g, or use fewer --threads.%n",
                        Runtime.getRuntime().maxMemory() >> 20);
                return FAILURE;
            }
        }
        failure.printStackTrace(err);
        return FAILURE;
    }
}
