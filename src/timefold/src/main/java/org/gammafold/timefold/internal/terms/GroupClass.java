package org.gammafold.timefold.internal.terms;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.lang.invoke.MethodType;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.InaccessibleObjectException;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** Finds the class of a constraint's groups, which Java erases everywhere but in the lambda that gives their limit. */
public final class GroupClass {

    private GroupClass() {}

    /**
     * All facts or entities of the class that the lambda takes. There are none for a key that is neither, nor for one of
     * Java's own classes: a solution's numbers or dates need not be the ones that the terms are grouped by.
     */
    @SuppressWarnings("unchecked")
    public static <G> Optional<UniConstraintStream<G>> instances(ConstraintFactory factory, ToLongFunction<G> limit) {
        try {
            Method writeReplace = limit.getClass().getDeclaredMethod("writeReplace");
            writeReplace.setAccessible(true);
            if (writeReplace.invoke(limit) instanceof SerializedLambda lambda) {
                Class<?> type = MethodType.fromMethodDescriptorString(
                                lambda.getInstantiatedMethodType(),
                                limit.getClass().getClassLoader())
                        .parameterType(0);
                return type.getName().startsWith("java.")
                        ? Optional.empty()
                        : Optional.of(factory.forEach((Class<G>) type));
            }
            return Optional.empty();
        } catch (ReflectiveOperationException
                | InaccessibleObjectException
                | IllegalArgumentException noLambdaOrNoFact) {
            return Optional.empty();
        }
    }
}
