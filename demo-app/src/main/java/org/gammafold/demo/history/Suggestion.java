package org.gammafold.demo.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gammafold.core.risk.Calibration;
import org.gammafold.core.risk.Observation;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.TripRecord;
import org.jspecify.annotations.Nullable;

/**
 * Settings that fit the recorded days, and how much history they rest on.
 *
 * @param shifts the days of single vehicles that have a usable record
 * @param durations the drives and rides with a planned and an actual time
 * @param values null while there is too little history
 */
public record Suggestion(
        int days, int shifts, int durations, @Nullable Values values) {

    public static final int MOST_DAYS = 90;

    private static final double COVERED_SHARE = 0.9;
    private static final String DRIVE = "drive";
    private static final String RIDE = "ride";

    /**
     * The settings. The first three are those of the same name in a day's assumptions.
     *
     * @param gamma covers the delays of nine in ten shifts
     * @param testedShifts the latest ones, which were kept out of the estimate
     * @param coveredShifts those of them that it covers
     */
    public record Values(
            int slowDrivePercent,
            int slowHandoverMinutes,
            int mishapPercent,
            int gamma,
            int testedShifts,
            int coveredShifts) {}

    /** Learns from the latest days with records. Give the latest first. */
    public static Suggestion from(Stream<Day> latestFirst) {
        List<List<Observation>> days = new ArrayList<>(latestFirst
                .map(Suggestion::observations)
                .filter(day -> !day.isEmpty())
                .limit(MOST_DAYS)
                .toList());
        Collections.reverse(days);
        List<Observation> history = days.stream().flatMap(List::stream).toList();
        return new Suggestion(
                days.size(),
                (int) history.stream().map(Observation::day).distinct().count(),
                history.size(),
                values(history));
    }

    private static @Nullable Values values(List<Observation> history) {
        Calibration fitted;
        try {
            fitted = Calibration.of(history, COVERED_SHARE);
        } catch (IllegalArgumentException tooFewShiftsOrDelays) {
            return null;
        }
        ToDoubleFunction<String> deviation = kind -> fitted.deviationByKind().getOrDefault(kind, fitted.deviation());
        double meanRide = history.stream()
                .filter(each -> each.kind().equals(RIDE))
                .mapToDouble(Observation::planned)
                .average()
                .orElse(0);
        // The chance at which all-or-nothing mishaps lose as much time as the real delays did.
        double chance = history.stream()
                        .mapToDouble(each -> Math.max(0, each.actual() - each.planned()))
                        .sum()
                / history.stream()
                        .mapToDouble(each -> each.planned() * deviation.applyAsDouble(each.kind()))
                        .sum();
        return new Values(
                upTo(300, 100 * deviation.applyAsDouble(DRIVE)),
                upTo(120, meanRide * deviation.applyAsDouble(RIDE)),
                upTo(100, 100 * chance),
                upTo(Limits.GAMMA, fitted.gamma()),
                fitted.heldOutCoverage().days(),
                fitted.heldOutCoverage().hits());
    }

    private static int upTo(int most, double value) {
        return (int) Math.min(most, Math.ceil(value - 1e-9));
    }

    /** Γ holds for each vehicle, so each shift is a day of its own for the calibration. */
    private static List<Observation> observations(Day day) {
        var observations = new ArrayList<Observation>();
        for (TripRecord actual : day.records()) {
            TripRecord.Expected expected = actual.expected();
            Integer pickedUp = actual.pickedUp();
            String shift = day.date() + " " + day.name() + " " + actual.vehicle();
            if (expected == null || pickedUp == null) {
                continue;
            }
            if (actual.setOff() != null && expected.drive() > 0) {
                // A vehicle that was in time may have waited, which is no delay.
                int took = pickedUp - Math.max(actual.setOff(), Math.min(pickedUp, expected.leave()));
                observations.add(new Observation(
                        shift,
                        "",
                        DRIVE,
                        expected.drive(),
                        pickedUp <= expected.pickup() ? Math.min(took, expected.drive()) : took));
            }
            if (actual.droppedOff() != null && expected.dropoff() > expected.pickup()) {
                observations.add(new Observation(
                        shift, "", RIDE, expected.dropoff() - expected.pickup(), actual.droppedOff() - pickedUp));
            }
        }
        return observations;
    }
}
