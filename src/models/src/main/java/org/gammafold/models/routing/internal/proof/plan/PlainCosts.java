package org.gammafold.models.routing.internal.proof.plan;

/** Costs that are certain and simply add up, as distance does. */
final class PlainCosts implements RouteCosts {

    @Override
    public long[] nothing() {
        return new long[1];
    }

    @Override
    public long[] start(long[] ended, long clock) {
        return ended;
    }

    @Override
    public long[] waitUntil(long[] state, long clock) {
        return state;
    }

    @Override
    public long[] extend(long[] state, int from, int visit, long extra) {
        return end(state, extra);
    }

    @Override
    public long[] end(long[] state, long extra) {
        return extra == 0 ? state : new long[] {state[0] + extra};
    }

    @Override
    public boolean covers(long[] first, long[] second, long allowance) {
        return first[0] <= second[0] + allowance;
    }

    @Override
    public long rank(long[] state) {
        return state[0];
    }

    @Override
    public long value(long[] state, int target) {
        return state[0];
    }
}
