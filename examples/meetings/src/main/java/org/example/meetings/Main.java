package org.example.meetings;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;

/** Plans a day of meetings in two rooms. Every person is made up. */
@QuarkusMain
public class Main implements QuarkusApplication {

    @Inject
    SolverManager<Agenda, Long> solverManager;

    @Override
    public int run(String... args) throws Exception {
        Agenda plan = solverManager.solve(1L, problem()).getFinalBestSolution();
        plan.meetings.stream()
                .sorted(Comparator.comparing(meeting -> meeting.start))
                .forEach(meeting -> System.out.println(
                        LocalTime.MIN.plusMinutes(meeting.start) + " " + meeting.room + ": " + meeting.topic));
        System.out.println("Score " + plan.score);
        return plan.score.isFeasible() ? 0 : 1;
    }

    private static Agenda problem() {
        var agenda = new Agenda();
        agenda.rooms.addAll(List.of("Attic", "Library"));
        for (int start = 9 * 60; start <= 16 * 60; start += 15) {
            agenda.starts.add(start);
        }
        agenda.meetings.addAll(List.of(
                new Meeting("Budget", 60, 45, "Ada", "Ben", "Cleo"),
                new Meeting("Hiring", 45, 15, "Ada", "Dev"),
                new Meeting("Roadmap", 90, 30, "Ben", "Eli"),
                new Meeting("Stand-up", 15, 0, "Cleo", "Dev", "Eli"),
                new Meeting("Design review", 60, 30, "Cleo", "Eli"),
                new Meeting("Supplier call", 30, 15, "Ben", "Dev"),
                new Meeting("Training", 60, 0, "Dev", "Fay"),
                new Meeting("Audit", 45, 45, "Ada", "Fay")));
        return agenda;
    }
}
