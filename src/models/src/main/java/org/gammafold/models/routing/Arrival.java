package org.gammafold.models.routing;

/**
 * A visit on a route whose vehicle never waits.
 *
 * @param visit the visit
 * @param lateness how late it is
 * @param latenessIfDueEarly how late it is if its due time moves forward
 * @param <S> the visit's class
 */
public record Arrival<S>(S visit, long lateness, long latenessIfDueEarly) {}
