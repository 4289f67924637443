package org.gammafold.models.routing.internal.schedule;

import java.util.Arrays;

/**
 * The worst lateness of routes that share one budget: the max-plus convolution of their profiles. Profiles are not
 * concave, so handing out mishaps greedily would be wrong. A tree of partial results makes a changed route cost
 * O(Γ² log routes).
 */
public final class FleetLateness {

    /** The profile of a route that is never late. */
    private static final long[] NEVER_LATE = {0};

    private final int gamma;
    private long[][] tree = {NEVER_LATE, NEVER_LATE};
    private boolean[] stale = new boolean[2];

    public FleetLateness(int gamma) {
        this.gamma = gamma;
    }

    /** Sets a route's profile, as {@link WorstLateness#profile} gives it. */
    public void put(int route, long[] profile) {
        while (route >= tree.length / 2) {
            grow();
        }
        int leaf = tree.length / 2 + route;
        if (!Arrays.equals(tree[leaf], profile)) {
            tree[leaf] = profile;
            for (int node = leaf / 2; node > 0; node /= 2) {
                stale[node] = true;
            }
        }
    }

    public void remove(int route) {
        put(route, NEVER_LATE);
    }

    public long worst() {
        long[] all = profile(1);
        return all[all.length - 1];
    }

    /** How many mishaps each of the first routes meets in the worst case. */
    public int[] split(int routes) {
        int[] mishaps = new int[Math.max(routes, tree.length / 2)];
        split(1, profile(1).length - 1, mishaps);
        return Arrays.copyOf(mishaps, routes);
    }

    private void split(int node, int budget, int[] mishaps) {
        if (node >= tree.length / 2) {
            mishaps[node - tree.length / 2] = budget;
            return;
        }
        long[] left = tree[2 * node];
        long[] right = tree[2 * node + 1];
        int toLeft = 0;
        while (at(left, toLeft) + at(right, budget - toLeft) < at(tree[node], budget)) {
            toLeft++;
        }
        split(2 * node, toLeft, mishaps);
        split(2 * node + 1, budget - toLeft, mishaps);
    }

    private static long at(long[] profile, int g) {
        return profile[Math.min(g, profile.length - 1)];
    }

    private long[] profile(int node) {
        if (stale[node]) {
            stale[node] = false;
            long[] left = profile(2 * node);
            long[] right = profile(2 * node + 1);
            long[] both = new long[Math.min(gamma, left.length + right.length - 2) + 1];
            for (int i = 0; i < left.length && i < both.length; i++) {
                for (int j = 0; j < right.length && i + j < both.length; j++) {
                    both[i + j] = Math.max(both[i + j], left[i] + right[j]);
                }
            }
            tree[node] = trimmed(both);
        }
        return tree[node];
    }

    static long[] trimmed(long[] profile) {
        int length = profile.length;
        while (length > 1 && profile[length - 2] == profile[length - 1]) {
            length--;
        }
        return length == profile.length ? profile : Arrays.copyOf(profile, length);
    }

    private void grow() {
        int leaves = tree.length / 2;
        long[][] larger = new long[4 * leaves][];
        Arrays.fill(larger, NEVER_LATE);
        System.arraycopy(tree, leaves, larger, 2 * leaves, leaves);
        tree = larger;
        stale = new boolean[larger.length];
        Arrays.fill(stale, 1, 2 * leaves, true);
    }
}
