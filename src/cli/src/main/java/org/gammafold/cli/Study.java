package org.gammafold.cli;

import java.util.List;
import org.gammafold.cli.SimulationOptions.Play;
import org.gammafold.cli.internal.input.Unit;
import org.gammafold.cli.internal.output.PlanView;
import org.gammafold.cli.internal.output.Simulated;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.Sweep;

/**
 * One problem from the command line: how to solve it, and how to show its plans.
 *
 * @param <S> the planning solution
 */
interface Study<S> {

    /** What the cost measures, such as "distance". */
    String costName();

    /** One or two sentences on the problem and on what may go wrong. */
    String description();

    /** What costs are counted in. */
    Unit unit();

    S problem();

    RobustSolver<S> solver();

    /** How many separate terms can go wrong. */
    int terms();

    /** The key of the plan in JSON. */
    String planKey();

    /** The results with only the costs that are shown as planned and worst. */
    default Sweep<S> shown(Sweep<S> sweep) {
        return sweep;
    }

    /** For a feasible plan. */
    PlanView view(RobustResult<S> result);

    /** For a feasible plan. */
    Simulated simulate(RobustResult<S> result, Play play);

    /** For an infeasible plan: the likely causes, a sentence each. */
    List<String> causes(RobustResult<S> result);
}
