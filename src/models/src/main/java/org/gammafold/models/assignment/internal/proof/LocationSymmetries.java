package org.gammafold.models.assignment.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the ways to rename the locations that keep every distance, such as the mirror images of a grid. Each turns a plan
 * into one of the same cost. A set of them is a mask with a bit for each.
 */
final class LocationSymmetries {

    private static final int MOST_STEPS = 100_000;

    private final long[][] distance;
    private final List<int[]> images = new ArrayList<>();
    private int steps;

    LocationSymmetries(long[][] distance) {
        this.distance = distance;
        rename(new int[distance.length], 0);
    }

    long all() {
        return images.size() == Long.SIZE ? -1 : (1L << images.size()) - 1;
    }

    /** Those of a set that leave a location where it is. */
    long keeping(long set, int location) {
        long kept = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            kept |= image(rest, location) == location ? Long.lowestOneBit(rest) : 0;
        }
        return kept;
    }

    /** Whether one of the set turns the location into a lower one, so that only that one needs to be tried. */
    boolean lowers(long set, int location) {
        for (long rest = set; rest != 0; rest &= rest - 1) {
            if (image(rest, location) < location) {
                return true;
            }
        }
        return false;
    }

    private int image(long set, int location) {
        return images.get(Long.numberOfTrailingZeros(set))[location];
    }

    private void rename(int[] image, int next) {
        if (next == image.length) {
            images.add(image.clone());
            return;
        }
        for (int to = 0; to < image.length && images.size() < Long.SIZE && steps++ < MOST_STEPS; to++) {
            image[next] = to;
            if (fits(image, next)) {
                rename(image, next + 1);
            }
        }
    }

    private boolean fits(int[] image, int last) {
        return IntStream.rangeClosed(0, last)
                .allMatch(other -> (other == last || image[other] != image[last])
                        && distance[other][last] == distance[image[other]][image[last]]
                        && distance[last][other] == distance[image[last]][image[other]]);
    }
}
