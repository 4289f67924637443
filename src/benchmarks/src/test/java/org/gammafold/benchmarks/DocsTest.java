package org.gammafold.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every Java block in the docs is an excerpt of code that the build or {@code .ci/outside} compiles. */
class DocsTest {

    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final Pattern JAVA_BLOCK = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void javaBlocksOccurInCompiledCode() {
        List<String> sources =
                files(".java").stream().map(file -> squeeze(read(file))).toList();
        var excerpts = new ArrayList<String>();
        for (Path page : files(".md")) {
            JAVA_BLOCK
                    .matcher(read(page))
                    .results()
                    .flatMap(block -> Pattern.compile("// \\.\\.\\.").splitAsStream(block.group(1)))
                    .forEach(excerpts::add);
        }

        assertThat(excerpts).isNotEmpty().allSatisfy(excerpt -> {
            String squeezed = squeeze(excerpt);
            assertThat(sources.stream().anyMatch(source -> source.contains(squeezed)))
                    .as("some source file holds this block")
                    .isTrue();
        });
    }

    @Test
    void linksLeadSomewhere() {
        var broken = new ArrayList<String>();
        List<Path> pages = files(".md");
        for (Path page : pages) {
            LINK.matcher(read(page)).results().forEach(link -> {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(ROOT.relativize(page) + ": " + link.group());
                }
            });
        }

        assertThat(pages).contains(ROOT.resolve("README.md"));
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) {
        return read(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static List<Path> files(String ending) {
        var found = new ArrayList<Path>();
        collect(ROOT, ending, found);
        return found;
    }

    private static void collect(Path folder, String ending, List<Path> found) {
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.toList()) {
                String name = child.getFileName().toString();
                if (name.endsWith(ending)) {
                    found.add(child);
                } else if (Files.isDirectory(child) && !name.matches("\\..*|target|node_modules")) {
                    collect(child, ending, found);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
