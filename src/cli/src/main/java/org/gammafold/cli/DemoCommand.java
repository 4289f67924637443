package org.gammafold.cli;

import org.gammafold.cli.internal.input.BadInputException;
import picocli.CommandLine.Command;

/** Lists the demo in the help. The launcher in the repository starts it without coming here. */
@Command(name = "demo", description = "Starts the patient-transport web app.")
final class DemoCommand implements Runnable {

    @Override
    public void run() {
        throw new BadInputException(
                "The web app is packaged apart from the command line. Run ./gammafold demo in a clone of the repository.");
    }
}
