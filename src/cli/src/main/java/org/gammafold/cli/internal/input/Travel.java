package org.gammafold.cli.internal.input;

/** The distance between two nodes, which is also the travel time. */
public interface Travel {

    /** The most steps of its unit that a leg may take, with its delay. */
    long LONGEST_LEG = Integer.MAX_VALUE;

    long between(int from, int to);

    /** The longest leg among the first nodes. */
    long longest(int nodes);
}
