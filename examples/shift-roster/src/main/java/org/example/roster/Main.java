package org.example.roster;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;

/** Plans five days on a ward. Every nurse is made up. */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    SolverManager<Roster, Long> solverManager;

    @Override
    public int run(String... args) throws Exception {
        Roster plan = solverManager.solve(1L, problem()).getFinalBestSolution();
        for (Shift shift : plan.shifts) {
            List<String> names = plan.duties.stream()
                    .filter(duty -> shift.equals(duty.shift))
                    .map(duty -> duty.nurse.name())
                    .toList();
            System.out.println(shift.day() + " " + shift.name() + ", " + shift.patients() + " patients: " + names);
        }
        System.out.println("Score " + plan.score);
        return plan.score.isFeasible() ? 0 : 1;
    }

    private static Roster problem() {
        var nurses = new ArrayList<Nurse>();
        for (String name : List.of("Ada", "Ben", "Cleo", "Dev", "Eli")) {
            nurses.add(new Nurse(name, 8, 300));
        }
        for (String name : List.of("Fay", "Gus", "Hana", "Ivo", "Jo", "Kim", "Lev")) {
            nurses.add(new Nurse(name, 5, 210));
        }
        var roster = new Roster();
        for (int number = 1; number <= 5; number++) {
            DayOfWeek day = DayOfWeek.of(number);
            List<Shift> shifts = List.of(new Shift(day, "early", 14 + number), new Shift(day, "late", 10));
            roster.shifts.addAll(shifts);
            nurses.forEach(nurse -> roster.duties.add(new Duty(nurse, shifts)));
        }
        return roster;
    }
}
