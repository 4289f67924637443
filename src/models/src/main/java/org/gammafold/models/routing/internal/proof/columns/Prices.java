package org.gammafold.models.routing.internal.proof.columns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gammafold.models.routing.internal.proof.plan.ProofAbandoned;

/**
 * What a route earns for each stop and pays for each cut, in whole fractions of a unit of cost. A route's <em>reduced
 * cost</em> is its cost less what it earns. Any prices give a lower bound (Lagrange), and it is computed without rounding.
 */
final class Prices {

    /** Stands for the least reduced cost of a kind of vehicle that has no route. */
    static final long NO_ROUTE = Long.MAX_VALUE;

    /** How many fractions make a unit of cost. */
    final long scale;

    final long[] ofStops;
    final long[] ofCuts;
    /** The words of a set of cuts. */
    final int words;
    /** By stop, the set of cuts of which it is a member. */
    final long[][] memberOf;
    /** By stop, the set of cuts that have it in their memory. */
    final long[][] rememberedBy;

    /** A share, up to 1, of the given prices. Those of cuts are above 0. */
    Prices(RouteNetwork network, double[] stops, Map<TripleCut, Double> cuts, double share) throws ProofAbandoned {
        double ofOneStep = Arrays.stream(stops).map(Math::abs).max().orElse(0)
                + cuts.values().stream().mapToDouble(Double::doubleValue).sum();
        double largestSum = network.cost.greatest() + (network.stops + 1) * ofOneStep;
        if (!(largestSum < 0x1p60)) {
            throw ProofAbandoned.imprecise();
        }
        scale = Long.highestOneBit((long) Math.min(0x1p30, 0x1p61 / (1 + largestSum)));
        ofStops = Arrays.stream(stops).mapToLong(price -> scaled(share * price)).toArray();
        ofCuts =
                cuts.values().stream().mapToLong(price -> scaled(share * price)).toArray();
        words = (cuts.size() + Long.SIZE - 1) / Long.SIZE;
        memberOf = new long[network.stops][words];
        rememberedBy = new long[network.stops][words];
        List<TripleCut> listed = new ArrayList<>(cuts.keySet());
        for (int index = 0; index < listed.size(); index++) {
            int word = index / Long.SIZE;
            long bit = 1L << (index % Long.SIZE);
            listed.get(index).members().stream().forEach(stop -> memberOf[stop][word] |= bit);
            listed.get(index).memory().stream().forEach(stop -> rememberedBy[stop][word] |= bit);
        }
    }

    long scaled(double cost) {
        return Math.round(cost * (double) scale);
    }

    /** Rounded down. */
    long wholeUnits(long fractions) {
        return fractions >> Long.numberOfTrailingZeros(scale);
    }

    /** The sum of the prices of the cuts in one word of a set. */
    long ofCuts(int word, long cuts) {
        long sum = 0;
        for (long rest = cuts; rest != 0; rest &= rest - 1) {
            sum += ofCuts[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    /** No plan of the branch costs less, if no route of each kind has a lower reduced cost than the given one. */
    long bound(Branch branch, long[] leastByKind) {
        BigInteger sum = BigInteger.valueOf(Arrays.stream(ofStops).sum()
                - spared(branch)
                - Arrays.stream(ofCuts).sum());
        for (int kind = 0; kind < leastByKind.length; kind++) {
            int routes = leastByKind[kind] < 0 ? branch.mostRoutes(kind) : branch.fewestRoutes(kind);
            if (routes > 0 && leastByKind[kind] == NO_ROUTE) {
                return Long.MAX_VALUE;
            }
            sum = sum.add(BigInteger.valueOf(leastByKind[kind]).multiply(BigInteger.valueOf(routes)));
        }
        return sum.max(BigInteger.ZERO)
                .add(BigInteger.valueOf(scale - 1))
                .divide(BigInteger.valueOf(scale))
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }

    /** The most that the stops which a plan leaves out could have earned. */
    private long spared(Branch branch) {
        return IntStream.range(0, ofStops.length)
                .filter(stop -> branch.mayLeaveOut(stop) && ofStops[stop] > 0)
                .mapToObj(stop -> ofStops[stop])
                .sorted(Comparator.reverseOrder())
                .limit(branch.mostLeftOut)
                .mapToLong(Long::longValue)
                .sum();
    }
}
