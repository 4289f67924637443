package org.gammafold.models.assignment;

/**
 * Somebody or something that takes on tasks.
 *
 * @param index its column in the matrices, counted from 0
 * @param capacity the most load that it can carry, even in the worst case
 */
public record Agent(int index, long capacity) {}
