package org.gammafold.demo.store;

import io.agroal.api.AgroalDataSource;
import io.quarkus.agroal.DataSource;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.flyway.FlywayDataSource;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.gammafold.demo.DemoConfig;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Quarkus fixes the kind of a data source at build time, so the app has one of each kind and opens the one that is configured. */
@Singleton
final class Database {

    private static final String POSTGRESQL = "postgresql";

    @Produces
    @Singleton
    Connections open(
            DemoConfig config,
            InjectableInstance<AgroalDataSource> h2,
            InjectableInstance<Flyway> h2Migrations,
            @DataSource(POSTGRESQL) InjectableInstance<AgroalDataSource> postgresql,
            @FlywayDataSource(POSTGRESQL) InjectableInstance<Flyway> postgresqlMigrations) {
        boolean external = config.databaseUrl().isPresent();
        try {
            (external ? postgresqlMigrations : h2Migrations).get().migrate();
        } catch (FlywayException failure) {
            String advice = external
                    ? "Check DEMO_DATABASE_URL, DEMO_DATABASE_USER and DEMO_DATABASE_PASSWORD."
                    : "If the app is already running on " + config.dataDir()
                            + ", stop it or set DEMO_DATA_DIR to another folder.";
            throw new ConfigurationException("The database cannot be opened. " + advice + "\n"
                    + Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
        }
        return new Connections((external ? postgresql : h2).get(), !external);
    }

    @Produces
    @Singleton
    Jdbi jdbi(Connections connections) {
        Jdbi jdbi = Jdbi.create(connections);
        // By default an exception quotes the values of its statement, which are patient data.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        return jdbi;
    }
}
