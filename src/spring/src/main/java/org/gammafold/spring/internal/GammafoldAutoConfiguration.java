package org.gammafold.spring.internal;

import ai.timefold.solver.spring.boot.autoconfigure.TimefoldSolverAutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.env.Environment;

/** What Spring Boot loads from this starter. */
@AutoConfiguration(after = TimefoldSolverAutoConfiguration.class)
public final class GammafoldAutoConfiguration {

    private GammafoldAutoConfiguration() {}

    @Bean
    static SolverRegistrar gammafoldSolverRegistrar(Environment environment) {
        return new SolverRegistrar(environment);
    }
}
