package org.example.crews;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import java.util.List;
import org.gammafold.core.Robustness;

@PlanningSolution
public class Day {

    @ValueRangeProvider
    @ProblemFactCollectionProperty
    private List<Crew> crews;

    @PlanningEntityCollectionProperty
    private List<Job> jobs;

    @ProblemFactProperty
    private Robustness robustness = Robustness.configured();

    @PlanningScore
    private HardSoftLongScore score;

    public Day() {}

    public Day(List<Crew> crews, List<Job> jobs, Robustness robustness) {
        this.crews = crews;
        this.jobs = jobs;
        this.robustness = robustness;
    }

    public List<Crew> getCrews() {
        return crews;
    }

    public List<Job> getJobs() {
        return jobs;
    }

    public Robustness getRobustness() {
        return robustness;
    }

    public HardSoftLongScore getScore() {
        return score;
    }

    public void setScore(HardSoftLongScore score) {
        this.score = score;
    }
}
