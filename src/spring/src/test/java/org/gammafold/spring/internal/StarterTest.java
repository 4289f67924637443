package org.gammafold.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.spring.boot.autoconfigure.TimefoldSolverAutoConfiguration;
import ai.timefold.solver.spring.boot.autoconfigure.TimefoldSolverBeanFactory;
import java.util.List;
import java.util.Map;
import org.example.freight.Freight;
import org.gammafold.core.Robustness;
import org.gammafold.exact.Formulation;
import org.gammafold.exact.Proof;
import org.gammafold.timefold.RobustResult;
import org.gammafold.timefold.RobustSolver;
import org.gammafold.timefold.internal.search.AutoSolverFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class StarterTest {

    private static final ApplicationContextRunner APPLICATION = new ApplicationContextRunner()
            .withInitializer(context -> AutoConfigurationPackages.register(
                    (BeanDefinitionRegistry) context.getBeanFactory(), "org.example.freight"))
            .withConfiguration(AutoConfigurations.of(
                    TimefoldSolverAutoConfiguration.class,
                    TimefoldSolverBeanFactory.class,
                    GammafoldAutoConfiguration.class));

    /** By barge both cost 20 + 20 Γ, and by road 28. */
    private static Freight problem() {
        return Freight.of(List.of("Apples 10 30 99 99 14 14", "Bricks 10 30 99 99 14 14"));
    }

    @Test
    @SuppressWarnings("unchecked")
    void gammaAndPhasesReachTimefoldsOwnManager() {
        APPLICATION
                .withPropertyValues(
                        "gammafold.gamma=1",
                        "gammafold.phases=auto",
                        "timefold.solver.termination.spent-limit=1m",
                        "timefold.solver.termination.best-score-limit=0hard/-28soft")
                .run(context -> {
                    SolverManager<Freight, Long> manager = context.getBean(SolverManager.class);
                    Freight plan = manager.solve(1L, problem()).getFinalBestSolution();

                    assertThat(plan.score).hasToString("0hard/-28soft");
                    assertThat(manager).extracting("solverFactory").isInstanceOf(AutoSolverFactory.class);
                    assertThat(context.getBean(RobustSolver.class).report(plan).worstCost())
                            .isEqualTo(28);
                });
        assertThat(Robustness.configured().defaultSet()).isNull();
    }

    @Test
    void everySpellingIsReadAndTheEnvironmentWins() {
        APPLICATION
                .withPropertyValues(
                        "gammafold.set=knapsack",
                        "gammafold.gamma=${size:3}",
                        "gammafold.weights.North=2",
                        "gammafold.risk=",
                        "gammafold.budgets.surcharges.set=growing",
                        "gammafold.budgets.surcharges.gamma=1",
                        "gammafold.budgets.surcharges.perTerm=0.5")
                .withInitializer(context -> context.getEnvironment()
                        .getPropertySources()
                        .addFirst(new SystemEnvironmentPropertySource(
                                "test-systemEnvironment",
                                Map.of("GAMMAFOLD_BUDGETS_SURCHARGES_GAMMA", "2", "GAMMAFOLD_EXACT_TIMELIMIT", "5"))))
                .run(context -> assertThat(Robustness.configured())
                        .isEqualTo(Robustness.fromSettings(Map.of(
                                "set",
                                "knapsack",
                                "gamma",
                                3,
                                "weights",
                                Map.of("North", 2),
                                "budgets",
                                Map.of("surcharges", Map.of("set", "growing", "gamma", 2, "per-term", 0.5))))));
    }

    @ParameterizedTest
    @CsvSource({
        "gama=1, gammafold.gama",
        "gamma=-1, gammafold.gamma",
        "exact.backnd=x, exact.backend",
        "exact.backend=gurobi, gammafold.exact.backend",
        "threads=0, gammafold.threads",
        "time-limit=soon, such as 10s",
        "phases=fast, must be auto",
        "phases=java.lang.String, must be auto",
        "budgets.surcharge.gamma=1, the constraints use [surcharges]",
        "solver.quick.threads=2, gammafold.solver.quick"
    })
    void aMistakeStopsTheStart(String property, String message) {
        APPLICATION
                .withPropertyValues("gammafold." + property)
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining(message));
    }

    @Test
    void namedSolversHaveTheirOwnPropertiesAndFormulations() {
        APPLICATION
                .withUserConfiguration(TwoSolvers.class)
                .withPropertyValues(
                        "gammafold.gamma=1",
                        "gammafold.exact.mode=verify",
                        "gammafold.solver.quick.phases=auto",
                        "timefold.solver.quick.termination.best-score-limit=0hard/-28soft",
                        "timefold.solver.thorough.termination.best-score-limit=0hard/-28soft")
                .run(context -> {
                    assertThat(context.getBean("statuses"))
                            .isEqualTo(List.of(RobustResult.Status.FEASIBLE, RobustResult.Status.OPTIMAL));
                    assertThat(context.getBean("quick"))
                            .extracting("solverFactory")
                            .isInstanceOf(AutoSolverFactory.class);
                    assertThat(context.getBean("thorough"))
                            .extracting("solverFactory")
                            .isNotInstanceOf(AutoSolverFactory.class);
                });
    }

    static class TwoSolvers {

        @Bean
        @Qualifier("thorough")
        Formulation<Freight> byHand() {
            return options -> (plan, cost, robustness, deadline) -> Proof.bounded(28, "The cheaper of barge and road.");
        }

        @Bean
        List<RobustResult.Status> statuses(
                @Qualifier("quick") RobustSolver<Freight> quick,
                @Qualifier("thorough") RobustSolver<Freight> thorough) {
            return List.of(
                    quick.solve(problem()).status(), thorough.solve(problem()).status());
        }
    }
}
