package org.gammafold.quarkus.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Generates the table of properties from the model that Quarkus extracts from the Javadoc. */
class ConfigurationReferenceTest {

    private static final Path PAGE = Path.of("../../docs/configuration.md");
    private static final Path EXTRACTED = Path.of("target/quarkus-config-doc");
    private static final String HEADING = "| Property | Meaning | Default |\n| --- | --- | --- |\n";

    @Test
    void thePageIsUpToDate() throws IOException {
        String page = Files.readString(PAGE).replace("\r\n", "\n");
        int start = page.indexOf(HEADING) + HEADING.length();
        String generated = page.substring(0, start) + rows() + page.substring(page.indexOf("\n\n", start - 1) + 1);
        if (Boolean.getBoolean("updateDocs")) {
            Files.writeString(PAGE, generated);
        } else {
            assertThat(page).as("mvn test -DupdateDocs rewrites the table").isEqualTo(generated);
        }
    }

    private static String rows() throws IOException {
        var yaml = new YAMLMapper();
        JsonNode javadoc = yaml.readTree(
                        EXTRACTED.resolve("quarkus-config-javadoc.yaml").toFile())
                .path("elements");
        var rows = new StringBuilder();
        for (JsonNode item : yaml.readTree(
                        EXTRACTED.resolve("quarkus-config-model.yaml").toFile())
                .at("/configRoots/0/items")) {
            String key = item.at("/path/property").asText().substring(SetProperties.PREFIX.length());
            if (!key.startsWith("budgets.") && !key.startsWith("solver.")) {
                String element = item.path("sourceType").asText() + "."
                        + item.path("sourceElementName").asText();
                String meaning = javadoc.path(element).required("description").asText();
                rows.append("| `%s` | %s | %s |\n"
                        .formatted(
                                key.replaceAll("\"([^\"]+)\"", "<$1>"),
                                meaning.replaceAll("\\s+", " ").replaceAll("\\{@code ([^}]*)}", "`$1`"),
                                item.path("defaultValue").asText()));
            }
        }
        return rows.toString();
    }
}
