package org.gammafold.cli.internal.input;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The numbers of an EDGE_WEIGHT_SECTION, whose size and format may be given further down the file. */
final class ExplicitMatrix {

    private static final Unit FINEST = new Unit(Unit.MOST_DECIMALS);

    private final long[] numbers;
    private final Line caption;
    private final SectionEnd end;
    private Line last;
    private int decimals;
    private @Nullable Value finest;

    ExplicitMatrix(Lines lines, Line caption) {
        this.caption = caption;
        last = caption;
        LongStream.Builder read = LongStream.builder();
        end = SectionEnd.after(lines, line -> {
            last = line;
            line.words().forEach(word -> read.add(parse(word)));
        });
        numbers = read.build().toArray();
    }

    private long parse(Value word) {
        BigDecimal number = word.decimal("distance");
        if (number.scale() > decimals && Unit.decimalsOf(number) > decimals) {
            decimals = Unit.decimalsOf(number);
            finest = word;
        }
        return number.movePointRight(FINEST.decimals()).longValue();
    }

    /** Without a format, only a whole matrix leaves no doubt. */
    Legs legs(int size, @Nullable Value givenFormat) {
        if (givenFormat == null && numbers.length != MatrixFormat.FULL_MATRIX.count(size)) {
            throw caption.fault(
                    "These %d numbers are no whole matrix of %d nodes. Add EDGE_WEIGHT_FORMAT, such as LOWER_ROW."
                            .formatted(numbers.length, size));
        }
        MatrixFormat format = givenFormat == null ? MatrixFormat.FULL_MATRIX : MatrixFormat.of(givenFormat);
        if (numbers.length < format.count(size)) {
            throw end.tooShort(
                    "after %d of the %d numbers of EDGE_WEIGHT_SECTION".formatted(numbers.length, format.count(size)));
        }
        if (numbers.length > format.count(size)) {
            throw last.fault("There are more numbers than fit a %s of %d nodes. Check the size and the rows above."
                    .formatted(format, size));
        }
        return new MatrixLegs(format, size);
    }

    private final class MatrixLegs implements Legs {

        private final MatrixFormat format;
        private final int size;

        MatrixLegs(MatrixFormat format, int size) {
            this.format = format;
            this.size = size;
        }

        /** Every decimal is kept. Past the customary one, so are those of the delays, as far as there is room. */
        @Override
        public Unit unit(int delayDecimals, List<String> notes) {
            if (finest == null || decimals <= 1) {
                return Unit.TENTHS;
            }
            long longest = travel(FINEST, FINEST).longest(size);
            int room = FINEST.decimals();
            for (; room > 1 && longest > Travel.LONGEST_LEG; longest /= 10) {
                room--;
            }
            if (decimals > room) {
                throw finest.fault(
                        "distance",
                        "has more decimals than the %d that can be kept beside the longest leg. Round the matrix, or add --decimals %d to truncate it"
                                .formatted(room, Math.max(1, room - 1)));
            }
            return new Unit(Math.max(decimals, Math.min(room - 1, decimals + delayDecimals)));
        }

        @Override
        public Travel travel(Unit truncatedTo, Unit countedIn) {
            long coarser = FINEST.stepsInOne() / truncatedTo.stepsInOne();
            long finer = countedIn.stepsInOne() / truncatedTo.stepsInOne();
            return new Travel() {
                @Override
                public long between(int from, int to) {
                    return from == to ? 0 : numbers[format.index(size, from, to)] / coarser * finer;
                }

                @Override
                public long longest(int nodes) {
                    long longest = 0;
                    for (int from = 0; from < nodes; from++) {
                        for (int to = 0; to < nodes; to++) {
                            longest = Math.max(longest, between(from, to));
                        }
                    }
                    return longest;
                }
            };
        }
    }
}
