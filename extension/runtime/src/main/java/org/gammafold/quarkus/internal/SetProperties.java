package org.gammafold.quarkus.internal;

import io.smallrye.config.ConfigMappings;
import io.smallrye.config.ConfigMappings.ConfigClass;
import io.smallrye.config.NameIterator;
import io.smallrye.config.PropertyName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.config.Config;
import org.gammafold.core.internal.Settings;

/** Hands the properties of the uncertainty sets to the core as text, so that it is the only one to interpret them. */
final class SetProperties {

    static final String PREFIX = "quarkus.gammafold.";

    private SetProperties() {}

    /** Refuses an unknown key, for which Quarkus would only warn: a misspelt gamma must not go unnoticed. */
    static Settings read(Config config) {
        Set<String> known = keys(GammafoldConfig.class);
        Set<String> ofSets = keys(SetConfig.class);
        var properties = new HashMap<String, String>();
        for (String name : config.getPropertyNames()) {
            if (!name.startsWith(PREFIX)) {
                continue;
            }
            String key = name.substring(PREFIX.length());
            if (!matches(known, key)) {
                throw new IllegalArgumentException(("The property %s is unknown. Maybe it is misspelt. After %s or"
                                + " budgets.<name>. come %s; after it or solver.<name>. come %s.")
                        .formatted(name, PREFIX, ofSets, keys(SolvingConfig.class)));
            }
            if (key.startsWith("budgets.") || matches(ofSets, key)) {
                config.getOptionalValue(name, String.class).ifPresent(value -> properties.put(unquoted(key), value));
            }
        }
        return Settings.fromProperties(PREFIX, properties);
    }

    private static Set<String> keys(Class<?> group) {
        return new TreeSet<>(
                ConfigMappings.getProperties(ConfigClass.configClass(group, "")).keySet());
    }

    private static boolean matches(Set<String> patterns, String key) {
        return patterns.stream().anyMatch(pattern -> PropertyName.equals(pattern, key));
    }

    private static String unquoted(String key) {
        List<String> segments = new ArrayList<>();
        for (var iterator = new NameIterator(key); iterator.hasNext(); iterator.next()) {
            String segment = iterator.getNextSegment();
            if (segment.contains(".")) {
                throw new IllegalArgumentException(
                        "The name \"%s\" in the property %s%s has a dot. Rename it without one."
                                .formatted(segment, PREFIX, key));
            }
            segments.add(segment);
        }
        return String.join(".", segments);
    }
}
