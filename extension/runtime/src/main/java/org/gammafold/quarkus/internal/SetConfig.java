package org.gammafold.quarkus.internal;

import io.quarkus.runtime.annotations.ConfigDocDefault;
import io.quarkus.runtime.annotations.ConfigDocMapKey;
import io.quarkus.runtime.annotations.ConfigGroup;
import io.smallrye.config.WithParentName;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Declares and documents the keys of one uncertainty set. The core reads and checks them, as it does for JSON. */
@ConfigGroup
public interface SetConfig {

    /**
     * How many things may go wrong at once: 0 or more, and 0 plans for none. For an ellipsoid it is the radius, and for
     * a knapsack the capacity. A problem may bring its own.
     */
    OptionalDouble gamma();

    /**
     * In place of {@code gamma}: the chance, such as 0.05, with which the worst case may be exceeded. It assumes
     * independent and symmetric deviations.
     */
    OptionalDouble risk();

    /**
     * The kind of uncertainty set: {@code budget}, {@code ellipsoid}, {@code capped-ellipsoid}, {@code globalized},
     * {@code globalized-size}, {@code knapsack}, {@code categories}, {@code bands}, {@code growing} or
     * {@code scenarios}.
     */
    @ConfigDocDefault("budget")
    Optional<String> set();

    /**
     * For {@code globalized} and {@code globalized-size}: the extra cost that is tolerated as more goes wrong, such as
     * {@code linear:5}, {@code quadratic:2} or {@code table:1,3,8}.
     */
    Optional<String> reserve();

    /** For {@code globalized}: how many deviations are covered in full, before the reserve starts. */
    @ConfigDocDefault("0")
    OptionalDouble covered();

    /** For {@code globalized-size}: the factor on the deviations up to which they are covered in full. */
    @ConfigDocDefault("1")
    OptionalDouble minScale();

    /** For {@code globalized-size}: the largest factor on the deviations. */
    OptionalDouble maxScale();

    /** For {@code knapsack}: how much of the capacity a full deviation of this category uses. */
    @ConfigDocMapKey("category")
    Map<String, Double> weights();

    /** For {@code knapsack} and {@code capped-ellipsoid}: the largest share of its deviation that a term of this category takes. */
    @ConfigDocMapKey("category")
    Map<String, Double> bounds();

    /** For {@code knapsack}: what each term of this category adds to the capacity. */
    @ConfigDocMapKey("category")
    Map<String, Double> growth();

    /** For {@code knapsack}: further knapsacks that must hold as well. */
    @ConfigDocMapKey("knapsack-name")
    Map<String, KnapsackConfig> knapsacks();

    /** For {@code categories}: how many terms of this category may go wrong at once. */
    @ConfigDocMapKey("category")
    Map<String, Double> categories();

    /**
     * For {@code bands}: smaller deviations, each as a share and the number of terms that may take it, such as
     * {@code 0.5:4,0.25:10}.
     */
    Optional<String> bands();

    /** For {@code growing}: how much gamma grows with each term in the plan. */
    OptionalDouble perTerm();

    /** For {@code scenarios}: the share of its deviation by which a category goes wrong in a listed scenario. */
    @ConfigDocMapKey("scenario-name")
    Map<String, ScenarioConfig> scenarios();

    /** One listed scenario. */
    @ConfigGroup
    interface ScenarioConfig {

        /** For {@code scenarios}: the share of its deviation by which this category goes wrong in the scenario. */
        @WithParentName
        @ConfigDocMapKey("category")
        Map<String, Double> shares();
    }

    /** One more knapsack. */
    @ConfigGroup
    interface KnapsackConfig {

        /** For {@code knapsack}: the capacity of a further knapsack. */
        OptionalDouble capacity();

        /** For {@code knapsack}: how much of that capacity a full deviation of this category uses. */
        @ConfigDocMapKey("category")
        Map<String, Double> weights();

        /** For {@code knapsack}: what each term of this category adds to that capacity. */
        @ConfigDocMapKey("category")
        Map<String, Double> growth();
    }
}
