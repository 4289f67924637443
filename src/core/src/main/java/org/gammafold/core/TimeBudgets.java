package org.gammafold.core;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists, on a planning solution class, the budgets that its {@link UncertainTime}s name. Gammafold refuses a setting for
 * a budget that nothing uses, since that is mostly a misspelt one, and it cannot look into a shadow variable's method.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface TimeBudgets {

    /** The names that are passed to {@code at}. */
    String[] value();
}
