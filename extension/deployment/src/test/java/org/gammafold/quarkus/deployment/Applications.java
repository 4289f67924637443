package org.gammafold.quarkus.deployment;

import io.quarkus.test.QuarkusUnitTest;
import java.util.function.Consumer;
import org.assertj.core.api.Assertions;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;

/** The small applications that the tests start. */
final class Applications {

    private static final String QUIET = """
            quarkus.http.test-port=0
            quarkus.banner.enabled=false
            quarkus.log.level=WARN
            """;

    private Applications() {}

    static Consumer<JavaArchive> archive(String properties, Class<?>... classes) {
        return archive -> archive.addClasses(Applications.class, Order.class, Order.Supplier.class)
                .addClasses(classes)
                .addAsResource("solverConfig.xml")
                .addAsResource("withoutPhases.xml")
                .addAsResource(new StringAsset(QUIET + properties), "application.properties");
    }

    static QuarkusUnitTest of(String properties, Class<?>... classes) {
        return new QuarkusUnitTest().withApplicationRoot(archive(properties, classes));
    }

    static QuarkusUnitTest purchasing(String properties) {
        return of(properties, Purchase.class, PurchaseConstraints.class);
    }

    static Consumer<Throwable> saying(String... parts) {
        return failure -> {
            var messages = new StringBuilder();
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                messages.append(cause.getMessage()).append('\n');
            }
            Assertions.assertThat(messages).contains(parts);
        };
    }
}
