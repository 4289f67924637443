package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.sql.DatabaseMetaData;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jdbi.v3.core.Jdbi;

/** Checks only the database in use. Quarkus's own check would create an H2 file beside PostgreSQL. */
@Readiness
@Singleton
final class DatabaseHealth implements HealthCheck {

    private final Jdbi jdbi;

    DatabaseHealth(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    @Override
    public HealthCheckResponse call() {
        String product = jdbi.withHandle(handle -> {
            handle.createQuery("select count(*) from service_day")
                    .mapTo(long.class)
                    .one();
            return handle.queryMetadata(DatabaseMetaData::getDatabaseProductName);
        });
        return HealthCheckResponse.named("database")
                .withData("product", product)
                .up()
                .build();
    }
}
