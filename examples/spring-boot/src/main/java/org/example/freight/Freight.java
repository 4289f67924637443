package org.example.freight;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Freight {

    @ProblemFactProperty
    public Robustness robustness = Robustness.configured();

    @PlanningEntityCollectionProperty
    public List<Load> loads = new ArrayList<>();

    @PlanningScore
    public HardSoftLongScore score;

    /** Each line has the goods, and then a price and a worst price for barge, rail and road. */
    public static Freight of(List<String> lines) {
        var freight = new Freight();
        for (String line : lines) {
            var words = new Scanner(line);
            var load = new Load();
            load.goods = words.next();
            for (String carrier : List.of("barge", "rail", "road")) {
                load.quotes.add(new Quote(carrier, words.nextLong(), words.nextLong()));
            }
            freight.loads.add(load);
        }
        return freight;
    }
}
