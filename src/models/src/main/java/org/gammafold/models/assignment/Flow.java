package org.gammafold.models.assignment;

/**
 * What moves from one facility to another. It costs its amount times the distance between their locations.
 *
 * @param from a facility's index
 * @param to a facility's index, which may be the same
 * @param amount as planned
 * @param deviation how much more it can be
 */
public record Flow(int from, int to, long amount, long deviation) {}
