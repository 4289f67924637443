package org.gammafold.timefold;

import java.util.ArrayList;
import java.util.List;
import org.gammafold.core.Robustness;
import org.gammafold.timefold.RobustResult.Status;
import org.gammafold.timefold.internal.bridge.ScoredPlan;
import org.gammafold.timefold.internal.model.UserModel;
import org.gammafold.timefold.internal.solve.SolveState;
import org.gammafold.timefold.internal.solve.SweepRun;
import org.gammafold.timefold.internal.terms.GroupTotal;
import org.gammafold.timefold.internal.terms.TermConstraint;

/** Turns what a solve has found into the public results and reports. */
final class Results<S> {

    private static final Robustness NOTHING_GOES_WRONG = Robustness.gamma(0);

    private final UserModel<S> model;

    Results(UserModel<S> model) {
        this.model = model;
    }

    RobustResult<S> of(SolveState<S> state) {
        Status status =
                switch (state.proof().outcome()) {
                    case PROVEN -> Status.OPTIMAL;
                    case INFEASIBLE -> Status.INFEASIBLE;
                    default -> state.best().feasible() ? Status.FEASIBLE : Status.UNKNOWN;
                };
        UserModel.Analysis<S> analysis = model.analyze(state.best().plan(), state.robustness());
        return new RobustResult<>(
                analysis.scored().plan(),
                state.robustness(),
                report(analysis),
                status,
                state.proof(),
                state.oracleCalls(),
                state.oracleCallsPruned(),
                state.elapsed());
    }

    Sweep<S> sweep(SweepRun<S> run, List<SolveState<S>> states) {
        return new Sweep<>(
                states.stream().map(this::of).toList(),
                states.stream().map(run::scores).map(this::costs).toList());
    }

    private List<Sweep.Cost> costs(List<ScoredPlan<S>> scores) {
        return scores.stream()
                .map(scored -> new Sweep.Cost(scored.feasible(), scored.cost()))
                .toList();
    }

    WorstCaseReport report(UserModel.Analysis<S> analysis) {
        ScoredPlan<S> worst = analysis.scored();
        ScoredPlan<S> nominal = model.score(worst.plan(), NOTHING_GOES_WRONG);
        return new WorstCaseReport(
                worst.feasible(),
                nominal.cost(),
                worst.cost(),
                nominal.score().toString(),
                worst.score().toString(),
                analysis.totals().stream().map(Results::worstCase).toList());
    }

    static ConstraintWorstCase worstCase(GroupTotal total) {
        TermConstraint constraint = total.constraint();
        List<Double> shares = total.set().worstCase(total.deviations()).shares();
        var terms = new ArrayList<ConstraintWorstCase.Term>();
        for (GroupTotal.Match match : total.matches()) {
            int index = terms.size();
            long deviation = total.deviations().get(index);
            terms.add(new ConstraintWorstCase.Term(
                    match.objects(),
                    total.deviations().category(index),
                    match.nominal(),
                    match.nominal() + (constraint.reward() ? -deviation : deviation),
                    shares.get(index)));
        }
        return new ConstraintWorstCase(
                constraint.name(),
                constraint.budget(),
                total.group(),
                constraint.reward(),
                total.nominal(),
                total.worstCase(),
                total.limit(),
                terms);
    }
}
