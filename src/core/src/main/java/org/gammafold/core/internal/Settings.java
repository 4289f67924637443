package org.gammafold.core.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A tree of settings, from JSON or from properties, whose errors name the full key. */
public final class Settings {

    private final String prefix;
    private final Map<String, @Nullable Object> values = new TreeMap<>();

    /** Settings from nested maps. The prefix, such as {@code "robustness."}, is only for messages. */
    public Settings(String prefix, Map<?, ?> values) {
        this.prefix = prefix;
        values.forEach((key, value) -> this.values.put(String.valueOf(key), value));
    }

    /** Settings from keys such as {@code budgets.demand.gamma}, which do not include the prefix. */
    public static Settings fromProperties(String prefix, Map<String, String> properties) {
        var root = new LinkedHashMap<String, Object>();
        new TreeMap<>(properties).forEach((key, value) -> insert(root, key, value, prefix + key));
        return new Settings(prefix, root);
    }

    @SuppressWarnings("unchecked")
    private static void insert(Map<String, Object> tree, String key, String value, String fullKey) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            tree.put(key, value);
        } else if (tree.computeIfAbsent(key.substring(0, dot), unused -> new LinkedHashMap<>())
                instanceof Map<?, ?> branch) {
            insert((Map<String, Object>) branch, key.substring(dot + 1), value, fullKey);
        } else {
            throw new IllegalArgumentException("The setting " + fullKey + " is unknown. Remove it.");
        }
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public boolean has(String key) {
        return values.get(key) != null;
    }

    /** The key as the user wrote it. */
    public String name(String key) {
        return prefix + key;
    }

    public Settings without(String key) {
        var rest = new Settings(prefix, values);
        rest.values.remove(key);
        return rest;
    }

    public String text(String key) {
        Object value = values.get(key);
        if (value == null) {
            throw new IllegalArgumentException("The setting " + name(key) + " is missing. Add it.");
        }
        return value.toString().strip();
    }

    public double number(String key) {
        String text = text(key);
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "The setting %s (%s) must be a number, such as 2 or 1.5.".formatted(name(key), text), e);
        }
    }

    /** The named numbers under a key, such as {@code weights.north}; none if the key is absent. */
    public Map<String, Double> numbers(String key) {
        var numbers = new TreeMap<String, Double>();
        if (values.get(key) instanceof Map<?, ?>) {
            Settings parent = group(key);
            parent.values.keySet().forEach(name -> numbers.put(name, parent.number(name)));
        } else if (has(key)) {
            throw new IllegalArgumentException("The setting %s (%s) needs a category, such as %s.north=1."
                    .formatted(name(key), values.get(key), name(key)));
        }
        return numbers;
    }

    /** The numbers two names below a key, such as {@code scenarios.storm.north}; none if the key is absent. */
    public Map<String, Map<String, Double>> table(String key) {
        var rows = new TreeMap<String, Map<String, Double>>();
        if (values.get(key) instanceof Map<?, ?>) {
            Settings parent = group(key);
            parent.values.keySet().forEach(name -> rows.put(name, parent.numbers(name)));
        } else if (has(key)) {
            throw new IllegalArgumentException(
                    "The setting %s (%s) needs a name and a category, such as %s.storm.north=1."
                            .formatted(name(key), values.get(key), name(key)));
        }
        return rows;
    }

    /** The named groups under a key, in the order of their names; none if the key is absent. */
    public Map<String, Settings> groups(String key) {
        var groups = new TreeMap<String, Settings>();
        if (has(key)) {
            Settings parent = group(key);
            parent.values.keySet().forEach(name -> groups.put(name, parent.group(name)));
        }
        return groups;
    }

    private Settings group(String key) {
        if (values.get(key) instanceof Map<?, ?> group) {
            return new Settings(name(key) + ".", group);
        }
        throw new IllegalArgumentException("The setting %s (%s) must be a group of settings, such as %s.gamma."
                .formatted(name(key), values.get(key), name(key)));
    }

    /** Refuses any key but these, so that a misspelt one is not ignored. */
    public void allowOnly(Collection<String> known) {
        for (String key : values.keySet()) {
            if (!known.contains(key)) {
                throw new IllegalArgumentException(
                        "The setting %s does not apply here. Use only %s.".formatted(name(key), known));
            }
        }
    }
}
