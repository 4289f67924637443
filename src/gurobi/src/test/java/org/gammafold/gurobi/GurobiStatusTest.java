package org.gammafold.gurobi;

import static org.assertj.core.api.Assertions.assertThat;

import com.gurobi.gurobi.GRB;
import org.gammafold.exact.linear.Solution.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GurobiStatusTest {

    @ParameterizedTest
    @CsvSource({
        "LOADED, UNKNOWN, UNKNOWN, false",
        "OPTIMAL, OPTIMAL, OPTIMAL, false",
        "INFEASIBLE, INFEASIBLE, INFEASIBLE, false",
        "INF_OR_UNBD, INFEASIBLE, INFEASIBLE, false",
        "UNBOUNDED, UNBOUNDED, UNBOUNDED, false",
        "CUTOFF, UNKNOWN, UNKNOWN, false",
        "ITERATION_LIMIT, FEASIBLE, UNKNOWN, true",
        "NODE_LIMIT, FEASIBLE, UNKNOWN, true",
        "TIME_LIMIT, FEASIBLE, UNKNOWN, true",
        "SOLUTION_LIMIT, FEASIBLE, UNKNOWN, true",
        "INTERRUPTED, FEASIBLE, UNKNOWN, true",
        "NUMERIC, UNKNOWN, UNKNOWN, false",
        "SUBOPTIMAL, FEASIBLE, UNKNOWN, false",
        "INPROGRESS, UNKNOWN, UNKNOWN, false",
        "USER_OBJ_LIMIT, FEASIBLE, UNKNOWN, true",
        "WORK_LIMIT, FEASIBLE, UNKNOWN, true",
        "MEM_LIMIT, FEASIBLE, UNKNOWN, true"
    })
    void mapsEveryCode(String name, Status withValues, Status without, boolean boundHolds)
            throws ReflectiveOperationException {
        int code = GRB.Status.class.getField(name).getInt(null);

        assertThat(GurobiStatus.of(code, true)).isEqualTo(withValues);
        assertThat(GurobiStatus.of(code, false)).isEqualTo(without);
        assertThat(GurobiStatus.endedAtLimit(code)).isEqualTo(boundHolds);
    }

    @Test
    void onlyTheDeadlineIsReportedAsTheTime() {
        assertThat(GurobiStatus.whyEarly(GRB.Status.TIME_LIMIT)).isEmpty();
        assertThat(GurobiStatus.whyEarly(GRB.Status.NUMERIC)).contains("numerical trouble");
        assertThat(GurobiStatus.whyEarly(GRB.Status.MEM_LIMIT)).contains("memory limit");
        assertThat(GurobiStatus.whyEarly(GRB.Status.NODE_LIMIT)).contains("status 8");
    }
}
