package org.gammafold.quarkus.deployment.internal;

import io.quarkus.builder.Version;
import org.gammafold.timefold.internal.bridge.Linkage;

/** Names the least versions where Quarkus would fail on Timefold's extension with an error that does not. */
final class Versions {

    private Versions() {}

    static void check() {
        Linkage.requireRecentVersion();
        try {
            var unused = Class.forName(
                            "ai.timefold.solver.quarkus.deployment.TimefoldProcessor",
                            false,
                            Versions.class.getClassLoader())
                    .getDeclaredMethods();
        } catch (ClassNotFoundException renamed) {
            // A later Timefold, which needs no help with an old Quarkus from here.
        } catch (NoClassDefFoundError e) {
            throw new IllegalStateException(
                    "Gammafold needs Quarkus 3.33 or later, and found %s. Raise the version of quarkus-bom and quarkus-maven-plugin."
                            .formatted(Version.getVersion()),
                    e);
        }
    }
}
