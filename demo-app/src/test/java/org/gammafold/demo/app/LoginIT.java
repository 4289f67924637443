package org.gammafold.demo.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginIT {

    @TempDir
    Path folder;

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    @Test
    void refusesToListenBeyondLoopbackWithoutALogin() throws Exception {
        try (var app = new App(folder, Map.of("QUARKUS_HTTP_HOST", "0.0.0.0"))) {
            assertThat(app.isRunning()).isFalse();
            assertThat(app.log()).contains("Set DEMO_PASSWORD").doesNotContain("Listening", "\tat ");
        }
    }

    @Test
    void withALoginEveryPathNeedsIt() throws Exception {
        String password = UUID.randomUUID().toString();
        try (var app = new App(
                folder,
                Map.of(
                        "QUARKUS_HTTP_HOST",
                        "0.0.0.0",
                        "DEMO_PASSWORD",
                        password,
                        "DEMO_TILES_URL",
                        "https://{s}.tiles.example/{z}/{x}/{y}.png"))) {
            for (String path : List.of("/", "/js/main.js", "/api/days", "/q/health", "/q/metrics", "/q/openapi")) {
                assertThat(app.get(path).status()).as(path).isEqualTo(401);
                assertThat(app.get(path, "Authorization", basic("dispatcher:wrong"))
                                .status())
                        .as(path)
                        .isEqualTo(401);
                assertThat(app.get(path, "Authorization", basic("other:" + password))
                                .status())
                        .as(path)
                        .isEqualTo(401);
                assertThat(app.get(path, "Authorization", basic("dispatcher:" + password))
                                .status())
                        .as(path)
                        .isEqualTo(200);
            }
            app.send(
                            "POST",
                            "/api/days/samples",
                            "",
                            "Authorization",
                            basic("dispatcher:" + password),
                            "Sec-Fetch-Site",
                            "cross-site")
                    .isProblem(403, "Another web site");
            assertThat(app.get("/")
                            .headers()
                            .firstValue("Content-Security-Policy")
                            .orElseThrow())
                    .contains("data: https://*.tiles.example;");
            assertThat(app.log()).doesNotContain(password);
        }
    }
}
