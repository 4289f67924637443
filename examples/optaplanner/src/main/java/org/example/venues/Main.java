package org.example.venues;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;

/** Hires halls for 1000 guests from venues.txt, which has the name, seats, rent and worst rent of each. */
public final class Main {

    private Main() {}

    public static void main(String[] args) throws IOException {
        var festival = new Festival();
        for (var words = new Scanner(Files.readString(Path.of("venues.txt"))); words.hasNext(); ) {
            var venue = new Venue();
            venue.name = words.next();
            venue.seats = words.nextLong();
            venue.rent = words.nextLong();
            venue.worstRent = words.nextLong();
            festival.venues.add(venue);
        }
        RobustSolver<Festival> solver = RobustSolver.create(new SolverConfig()
                .withSolutionClass(Festival.class)
                .withEntityClasses(Venue.class)
                .withConstraintProviderClass(FestivalConstraints.class)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(10_000L)));

        RobustResult<Festival> result = solver.solve(festival);

        result.plan().venues.stream()
                .filter(venue -> venue.hired)
                .forEach(venue -> System.out.println("Hire " + venue.name));
        System.out.println("Worst case: " + result.report().worstScore());
    }
}
