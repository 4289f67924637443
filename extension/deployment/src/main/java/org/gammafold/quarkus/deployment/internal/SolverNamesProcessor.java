package org.gammafold.quarkus.deployment.internal;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.builder.item.MultiBuildItem;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.annotations.Produce;
import io.quarkus.deployment.builditem.AdditionalApplicationArchiveBuildItem;
import io.quarkus.deployment.builditem.ApplicationIndexBuildItem;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.GeneratedClassBuildItem;
import io.quarkus.deployment.builditem.QuarkusBuildCloseablesBuildItem;
import io.quarkus.paths.PathCollection;
import io.quarkus.paths.PathList;
import jakarta.inject.Named;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationTarget;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes {@code @Named("x") RobustSolver} enough to declare a solver. Timefold learns the names from {@code @Named} members
 * of its own types in the index, so this indexes a class with such a field for each name. The class is never loaded.
 */
class SolverNamesProcessor {

    private static final String CLASS_NAME = "GammafoldSolverNames";

    @BuildStep
    void declareNames(
            ApplicationIndexBuildItem application,
            QuarkusBuildCloseablesBuildItem closeables,
            BuildProducer<AdditionalApplicationArchiveBuildItem> archives,
            BuildProducer<Declaration> declarations)
            throws IOException {
        List<String> names = application.getIndex().getAnnotations(Named.class).stream()
                .filter(named -> named.value() != null && isRobustSolver(named))
                .map(named -> named.value().asString())
                .distinct()
                .toList();
        if (names.isEmpty()) {
            return;
        }
        Path folder = Files.createTempDirectory("gammafold");
        Path file = Files.write(folder.resolve(CLASS_NAME + ".class"), classWithFields(names));
        closeables.add(() -> {
            Files.delete(file);
            Files.delete(folder);
        });
        var declaration = new Declaration(PathList.of(folder));
        declarations.produce(declaration);
        archives.produce(new AdditionalApplicationArchiveBuildItem(declaration.view()));
    }

    /** Quarkus refuses to package an application with an extra archive, so this one is gone once it has been indexed. */
    @BuildStep
    @Produce(GeneratedClassBuildItem.class)
    @Consume(CombinedIndexBuildItem.class)
    void withdraw(List<Declaration> declarations) {
        declarations.forEach(declaration -> declaration.paths = PathList.empty());
    }

    /** The folder with the class. */
    static final class Declaration extends MultiBuildItem {

        private volatile PathCollection paths;

        Declaration(PathCollection paths) {
            this.paths = paths;
        }

        PathCollection view() {
            return (PathCollection) Proxy.newProxyInstance(
                    PathCollection.class.getClassLoader(),
                    new Class<?>[] {PathCollection.class},
                    (proxy, method, arguments) -> method.invoke(paths, arguments));
        }
    }

    private static boolean isRobustSolver(AnnotationInstance named) {
        AnnotationTarget target = named.target();
        return switch (target.kind()) {
            case FIELD -> target.asField().type().name().equals(InjectionPoints.ROBUST_SOLVER);
            case METHOD_PARAMETER -> target.asMethodParameter().type().name().equals(InjectionPoints.ROBUST_SOLVER);
            default -> false;
        };
    }

    private static byte[] classWithFields(List<String> names) {
        var writer = new ClassWriter(0);
        writer.visit(Opcodes.V17, Opcodes.ACC_ABSTRACT, CLASS_NAME, null, Type.getInternalName(Object.class), null);
        for (int i = 0; i < names.size(); i++) {
            var annotation = writer.visitField(
                            Opcodes.ACC_STATIC, "solver" + i, Type.getDescriptor(SolverManager.class), null, null)
                    .visitAnnotation(Type.getDescriptor(Named.class), true);
            annotation.visit("value", names.get(i));
            annotation.visitEnd();
        }
        return writer.toByteArray();
    }
}
