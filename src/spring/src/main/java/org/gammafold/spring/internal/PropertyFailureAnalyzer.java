package org.gammafold.spring.internal;

import org.gammafold.timefold.internal.application.PropertyException;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** Shows a mistake in the properties without a stack trace. */
final class PropertyFailureAnalyzer extends AbstractFailureAnalyzer<PropertyException> {

    @Override
    protected FailureAnalysis analyze(Throwable failure, PropertyException mistake) {
        return new FailureAnalysis(
                mistake.getMessage(), "Correct the gammafold properties of the application.", mistake);
    }
}
