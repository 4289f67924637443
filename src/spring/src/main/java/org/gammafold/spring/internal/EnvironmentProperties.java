package org.gammafold.spring.internal;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammafold.core.internal.Settings;
import org.gammafold.timefold.ExactMode;
import org.gammafold.timefold.Strategy;
import org.gammafold.timefold.internal.application.ApplicationProperties;
import org.gammafold.timefold.internal.application.PropertyException;
import org.gammafold.timefold.internal.application.SolvingProperties;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.convert.DurationStyle;
import org.springframework.core.env.Environment;

/** Reads {@code gammafold.*} from Spring's environment, in any of its spellings. */
final class EnvironmentProperties {

    private static final String PREFIX = "gammafold.";
    private static final ConfigurationPropertyName ROOT = ConfigurationPropertyName.of("gammafold");
    private static final List<String> SOLVING_KEYS =
            List.of("phases", "strategy", "threads", "time-limit", "exact.mode", "exact.backend", "exact.time-limit");

    /** Spring also accepts these in camel case, and an environment variable has no dashes. */
    private static final Map<String, String> DASHED =
            Map.of("minscale", "min-scale", "maxscale", "max-scale", "perterm", "per-term");

    private final Binder binder;

    /** Each name as the last source spells it, since a file keeps the letter case of a category and a variable does not. */
    private final Map<ConfigurationPropertyName, ConfigurationPropertyName> names = new LinkedHashMap<>();

    EnvironmentProperties(Environment environment) {
        binder = Binder.get(environment);
        for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
            if (source instanceof IterableConfigurationPropertySource listed) {
                listed.stream().filter(ROOT::isAncestorOf).forEach(name -> names.put(name, name));
            }
        }
    }

    /** Every key that does not say how to solve. The core interprets these, and refuses an unknown one. */
    Settings sets() {
        var properties = new HashMap<String, String>();
        for (ConfigurationPropertyName name : names.values()) {
            boolean named = isOfNamedSolver(name);
            if (isSolvingKey(name.subName(named ? 3 : 1))) {
                continue;
            }
            if (named || name.getElement(1, Form.UNIFORM).equals("exact")) {
                throw new PropertyException("The property %s is unknown. Maybe it is misspelt; a solver has %s."
                        .formatted(name, SOLVING_KEYS));
            }
            String value = value(name, String.class);
            if (value != null && !value.isBlank()) {
                properties.put(key(name), value);
            }
        }
        return Settings.fromProperties(PREFIX, properties);
    }

    private static boolean isOfNamedSolver(ConfigurationPropertyName name) {
        return name.getNumberOfElements() > 2
                && name.getElement(1, Form.UNIFORM).equals("solver");
    }

    private static boolean isSolvingKey(ConfigurationPropertyName key) {
        return SOLVING_KEYS.stream().map(ConfigurationPropertyName::of).anyMatch(key::equals);
    }

    private static String key(ConfigurationPropertyName name) {
        return IntStream.range(1, name.getNumberOfElements())
                .mapToObj(index -> DASHED.getOrDefault(
                        name.getElement(index, Form.UNIFORM), name.getElement(index, Form.ORIGINAL)))
                .collect(Collectors.joining("."));
    }

    ApplicationProperties solving() {
        var named = new TreeMap<String, SolvingProperties>();
        names.values().stream()
                .filter(EnvironmentProperties::isOfNamedSolver)
                .forEach(name -> named.put(name.getElement(2, Form.ORIGINAL), solving(name.chop(3))));
        return new ApplicationProperties(PREFIX, solving(ROOT), named);
    }

    private SolvingProperties solving(ConfigurationPropertyName group) {
        return new SolvingProperties(
                text(group.append("phases")),
                value(group.append("strategy"), Strategy.class),
                value(group.append("threads"), Integer.class),
                duration(group.append("time-limit")),
                value(group.append("exact.mode"), ExactMode.class),
                text(group.append("exact.backend")),
                duration(group.append("exact.time-limit")));
    }

    private @Nullable String text(ConfigurationPropertyName name) {
        String text = value(name, String.class);
        return text == null || text.isBlank() ? null : text;
    }

    /** A bare number is in seconds, as in Quarkus, and not in Spring's milliseconds. */
    private @Nullable Duration duration(ConfigurationPropertyName name) {
        String text = text(name);
        try {
            return text == null ? null : DurationStyle.detectAndParse(text.strip(), ChronoUnit.SECONDS);
        } catch (IllegalArgumentException e) {
            throw new PropertyException("%s: The value (%s) must be a time, such as 10s or 2m.".formatted(name, text));
        }
    }

    private <T> @Nullable T value(ConfigurationPropertyName name, Class<T> type) {
        return binder.bind(name, Bindable.of(type)).orElse(null);
    }
}
