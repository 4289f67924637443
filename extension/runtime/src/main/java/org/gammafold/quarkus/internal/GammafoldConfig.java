package org.gammafold.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigDocMapKey;
import io.quarkus.runtime.annotations.ConfigPhase;
import io.quarkus.runtime.annotations.ConfigRoot;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithParentName;
import java.util.Map;

/** Every {@code quarkus.gammafold.*} property. The Javadoc of the groups becomes the configuration reference. */
@ConfigMapping(prefix = "quarkus.gammafold")
@ConfigRoot(phase = ConfigPhase.RUN_TIME)
public interface GammafoldConfig {

    /** The uncertainty set of every constraint whose budget has none of its own. */
    @WithParentName
    SetConfig defaultSet();

    /** How every robust solver works. */
    @WithParentName
    SolvingConfig solving();

    /** The uncertainty sets of named budgets. */
    @ConfigDocMapKey("budget-name")
    Map<String, SetConfig> budgets();

    /** What a named solver does differently. */
    @ConfigDocMapKey("solver-name")
    Map<String, SolvingConfig> solver();
}
