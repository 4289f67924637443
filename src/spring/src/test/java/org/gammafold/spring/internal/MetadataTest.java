package org.gammafold.spring.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.Strategy;
import org.junit.jupiter.api.Test;

/** Generates the metadata for editors from the table of properties, so that both frameworks have the same keys. */
class MetadataTest {

    private static final Path METADATA = Path.of("src/main/resources/META-INF/spring-configuration-metadata.json");
    private static final Pattern ROW = Pattern.compile("\\| `([^`]+)` \\| (.*) \\| (.*) \\|");
    private static final Map<String, String> TYPES = Map.of(
            "set|reserve|bands|phases|exact.backend", "java.lang.String",
            "strategy", Strategy.class.getName(),
            "exact.mode", ExactMode.class.getName(),
            "threads", "java.lang.Integer",
            ".*time-limit", "java.time.Duration");

    @Test
    void theMetadataIsUpToDate() throws IOException {
        String page = Files.readString(Path.of("../../docs/configuration.md"));
        var properties = new LinkedHashMap<String, Map<String, String>>();
        page.substring(page.indexOf("| Property | Meaning | Default |"))
                .lines()
                .skip(2)
                .map(ROW::matcher)
                .takeWhile(Matcher::matches)
                .forEach(row -> properties.putIfAbsent(
                        row.group(1).replaceFirst("\\.<.*", ""),
                        property(
                                row.group(1),
                                row.group(2)
                                        + (row.group(3).isEmpty() ? "" : " The default is " + row.group(3) + "."))));
        properties.put(
                "budgets",
                property("budgets.<name>", "The uncertainty set of a named budget, as in budgets.demand.gamma."));
        properties.put(
                "solver",
                property("solver.<name>", "What a named solver does differently, as in solver.quick.threads."));
        var json = new ObjectMapper();
        JsonNode generated = json.valueToTree(Map.of("properties", properties.values()));

        if (Boolean.getBoolean("updateDocs")) {
            Files.writeString(METADATA, generated.toPrettyString() + "\n");
        }
        assertThat(properties).containsKeys("gamma", "exact.time-limit");
        assertThat(json.readTree(METADATA.toFile()))
                .as("mvn test -DupdateDocs rewrites it")
                .isEqualTo(generated);
    }

    private static Map<String, String> property(String key, String description) {
        String type = TYPES.entrySet().stream()
                .filter(entry -> key.matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(key.contains("<") ? "java.util.Map<java.lang.String,java.lang.String>" : "java.lang.Double");
        return new TreeMap<>(Map.of(
                "name",
                "gammafold." + key.replaceFirst("\\.<.*", ""),
                "type",
                type,
                "description",
                description.replace("`", "")));
    }
}
