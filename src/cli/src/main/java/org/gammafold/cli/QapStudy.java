package org.gammafold.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.gammafold.cli.SimulationOptions.Play;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.cli.internal.output.Figures;
import org.gammafold.cli.internal.output.PlanView;
import org.gammafold.cli.internal.output.Simulated;
import org.gammafold.cli.internal.output.Table;
import org.gammafold.core.risk.Outcomes;
import org.gammafold.models.assignment.Assignments;
import org.gammafold.models.assignment.Flow;
import org.gammafold.models.assignment.QuadraticAssignment;
import org.gammafold.timefold.ConstraintWorstCase;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;

/** A quadratic assignment whose facilities and locations are shown counted from 1. */
record QapStudy(QuadraticAssignment problem, String description) implements Study<QuadraticAssignment> {

    static final Unit UNIT = Unit.TENTHS;

    @Override
    public Unit unit() {
        return UNIT;
    }

    @Override
    public String costName() {
        return "cost";
    }

    @Override
    public RobustSolver<QuadraticAssignment> solver() {
        return Assignments.quadraticSolver();
    }

    @Override
    public int terms() {
        return (int)
                problem.getFlows().stream().filter(flow -> flow.deviation() > 0).count();
    }

    @Override
    public String planKey() {
        return "assignment";
    }

    @Override
    public PlanView view(RobustResult<QuadraticAssignment> result) {
        List<Integer> locations = Arrays.stream(result.plan().assignment())
                .mapToObj(index -> index + 1)
                .toList();
        var details = new Table("Facility", "Location");
        for (int facility = 0; facility < locations.size(); facility++) {
            details.add(facility + 1, locations.get(facility));
        }
        var overview = new Table("Location of each facility")
                .add(locations.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        List<String> scenario = result.report().constraints().stream()
                .flatMap(constraint -> constraint.goingWrong().stream())
                .map(QapStudy::describe)
                .toList();
        return new PlanView(locations, overview, details, scenario, List.of());
    }

    private static String describe(ConstraintWorstCase.Term term) {
        var flow = (Flow) term.match().get(0);
        return "The flow from facility %d to %d costs %s more%s."
                .formatted(
                        flow.from() + 1,
                        flow.to() + 1,
                        term.share() == 1
                                ? UNIT.show(term.deviation())
                                : Figures.rounded(UNIT.inFileUnit(term.share() * (double) term.deviation()), 2),
                        term.share() == 1 ? "" : ", of " + UNIT.show(term.deviation()) + " at most");
    }

    @Override
    public Simulated simulate(RobustResult<QuadraticAssignment> result, Play play) {
        List<ConstraintWorstCase.Term> terms = result.report().constraints().stream()
                .flatMap(constraint -> constraint.terms().stream())
                .toList();
        var costs = new Outcomes.Recorder();
        play.law().play(play.days(), play.seed(), day -> {
            long cost = result.report().nominalCost();
            for (ConstraintWorstCase.Term term : terms) {
                cost += day.draw(term.deviation());
            }
            costs.add(cost);
        });
        return Simulated.ofCost(costs.outcomes(), result.report().worstCost(), UNIT);
    }

    @Override
    public List<String> causes(RobustResult<QuadraticAssignment> result) {
        return List.of();
    }
}
