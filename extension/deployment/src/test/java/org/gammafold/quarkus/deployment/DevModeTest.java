package org.gammafold.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.devui.tests.DevUIJsonRPCTest;
import io.quarkus.test.QuarkusDevModeTest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.gammafold.timefold.RobustSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DevModeTest extends DevUIJsonRPCTest {

    private static final int PORT = freePort();
    private static final String URL = "http://localhost:" + PORT;

    @RegisterExtension
    static final QuarkusDevModeTest APPLICATION = new QuarkusDevModeTest()
            .withApplicationRoot(Applications.archive(
                    "quarkus.http.port=" + PORT + "\nquarkus.gammafold.gamma=0\n",
                    Purchase.class,
                    PurchaseConstraints.class,
                    Endpoint.class));

    DevModeTest() {
        super(System.getProperty("extension.name"), URL);
    }

    @Test
    void theSolverAndTheCardPickUpAChangedGamma() throws Exception {
        assertThat(get("/cost")).isEqualTo("20");

        APPLICATION.modifyResourceFile("application.properties", text -> text.replace("gamma=0", "gamma=1"));

        assertThat(get("/cost")).isEqualTo("28");
        assertThat(executeJsonRPCMethod("getBudgets").findValuesAsText("settings"))
                .containsExactly("gamma=1.0", "as the default");
        assertThat(executeJsonRPCMethod("getBackends").asText()).isEqualTo("none");
        assertThat(get("/q/dev-ui/" + System.getProperty("extension.name") + "/gammafold-table.js"))
                .contains("class GammafoldTable");
    }

    private static String get(String path) throws IOException {
        try (InputStream body = URI.create(URL + path).toURL().openStream()) {
            return new String(body.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static class Endpoint {

        void route(@Observes Router router, RobustSolver<Purchase> solver) {
            router.get("/cost")
                    .blockingHandler(request -> request.end(
                            String.valueOf(solver.solve(new Purchase()).report().worstCost())));
        }
    }
}
