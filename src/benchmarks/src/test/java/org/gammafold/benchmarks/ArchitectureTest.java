package org.gammafold.benchmarks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Lives here because this module is the one that sees all libraries. */
class ArchitectureTest {

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.gammafold");

    @Test
    void dependenciesPointTowardsTheCore() {
        var layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (String module : new String[] {"core", "exact", "timefold", "ortools", "gurobi", "models", "text", "cli"}) {
            layers = layers.layer(module).definedBy("org.gammafold." + module + "..");
        }
        layers.whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("exact")
                .mayOnlyAccessLayers("core")
                .whereLayer("ortools")
                .mayOnlyAccessLayers("core", "exact")
                .whereLayer("gurobi")
                .mayOnlyAccessLayers("core", "exact")
                .whereLayer("timefold")
                .mayOnlyAccessLayers("core", "exact")
                .whereLayer("models")
                .mayOnlyAccessLayers("core", "exact", "timefold")
                .whereLayer("text")
                .mayNotAccessAnyLayer()
                .whereLayer("cli")
                .mayOnlyAccessLayers("core", "exact", "timefold", "models", "text")
                .check(CODE);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching("org.gammafold.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theCoreAndTheExactModelKnowNoSolver() {
        noClasses()
                .that()
                .resideInAnyPackage("org.gammafold.core..", "org.gammafold.exact..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ai.timefold..", "com.google.ortools..", "com.gurobi..")
                .check(CODE);
    }

    @Test
    void timefoldsInternalsAreUsedOnlyByTheBridge() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.gammafold.timefold.internal.bridge..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("ai.timefold.solver.core.impl..")
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream().map(JavaClass::getPackage).distinct())
                .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
    }
}
