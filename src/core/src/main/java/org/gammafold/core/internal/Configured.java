package org.gammafold.core.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The application's settings: those that a framework installed at start-up, or else the system properties. */
public final class Configured {

    private static final String PREFIX = "gammafold.";

    private static volatile @Nullable Settings installed;

    private Configured() {}

    /** Installs the settings; null removes them. */
    public static void install(@Nullable Settings settings) {
        installed = settings;
    }

    /** Where this application's settings go, as the start of a sentence. */
    public static String howToSet(String setting) {
        Settings settings = installed;
        return settings == null
                ? "Start Java with -D" + PREFIX + setting
                : "Add " + settings.name(setting) + " to application.properties";
    }

    public static Settings settings() {
        Settings settings = installed;
        if (settings != null) {
            return settings;
        }
        Map<String, String> properties = new HashMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(PREFIX)) {
                properties.put(key.substring(PREFIX.length()), System.getProperty(key, ""));
            }
        }
        return Settings.fromProperties(PREFIX, properties);
    }
}
