package org.gammafold.cli.internal.input;

/** Travel on routes that end at their last customer, so that the way back to the depot is nothing. */
record OpenTravel(Travel closed) implements Travel {

    @Override
    public long between(int from, int to) {
        return to == 0 ? 0 : closed.between(from, to);
    }

    @Override
    public long longest(int nodes) {
        return closed.longest(nodes);
    }
}
