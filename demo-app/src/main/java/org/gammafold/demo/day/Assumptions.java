package org.gammafold.demo.day;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What counts as on time, and what can go wrong.
 *
 * @param earlyArrivalMinutes without a pickup time, how long before the appointment a patient may arrive
 * @param pickupWaitMinutes without an appointment, how long after the pickup time a patient may wait
 * @param willCallWaitMinutes how long a patient may wait after calling
 * @param slowDrivePercent how much longer a drive takes in bad traffic
 * @param slowHandoverMinutes how much longer a slow handover takes
 * @param dueEarlierMinutes by how much a due time may be brought forward
 * @param mishapPercent in a simulated day, the chance that each of these things goes wrong
 * @param paddingPercent what the padded plan adds to every drive and handover
 * @param longestDetourMinutes how much longer than the direct drive a shared ride may take; 45 if it is left out
 * @param lateCostMinutes how many minutes of driving it is worth to save one late trip on a simulated day
 * @param gamma the day's own protection; null for the configured one
 */
public record Assumptions(
        @JsonProperty(required = true) int earlyArrivalMinutes,
        @JsonProperty(required = true) int pickupWaitMinutes,
        @JsonProperty(required = true) int willCallWaitMinutes,
        @JsonProperty(required = true) int slowDrivePercent,
        @JsonProperty(required = true) int slowHandoverMinutes,
        @JsonProperty(required = true) int dueEarlierMinutes,
        @JsonProperty(required = true) int mishapPercent,
        @JsonProperty(required = true) int paddingPercent,
        Integer longestDetourMinutes,
        int lateCostMinutes,
        @Nullable Integer gamma) {

    public static final Assumptions USUAL = new Assumptions(45, 30, 60, 50, 10, 10, 15, 20, 45, 60, null);

    public Assumptions {
        Fields.between(earlyArrivalMinutes, 0, 240, "early arrival in minutes");
        Fields.between(pickupWaitMinutes, 0, 240, "wait for a pickup in minutes");
        Fields.between(willCallWaitMinutes, 0, 240, "wait for a will-call in minutes");
        Fields.between(slowDrivePercent, 0, 300, "delay of a slow drive in percent");
        Fields.between(slowHandoverMinutes, 0, 120, "delay of a slow handover in minutes");
        Fields.between(dueEarlierMinutes, 0, 120, "time by which a due time moves");
        Fields.between(mishapPercent, 0, 100, "chance of a mishap in percent");
        Fields.between(paddingPercent, 0, 200, "padding in percent");
        longestDetourMinutes = Fields.between(
                Objects.requireNonNullElse(longestDetourMinutes, 45), 0, 240, "longest detour in minutes");
        Fields.between(lateCostMinutes, 0, 1000, "cost of a late trip in minutes");
        if (gamma != null) {
            Fields.between(gamma, 0, Limits.GAMMA, "gamma");
        }
    }

    /** The same without a price on ordinary days, as a proof of the optimum needs it. */
    public Assumptions unpriced() {
        return new Assumptions(
                earlyArrivalMinutes,
                pickupWaitMinutes,
                willCallWaitMinutes,
                slowDrivePercent,
                slowHandoverMinutes,
                dueEarlierMinutes,
                mishapPercent,
                paddingPercent,
                longestDetourMinutes,
                0,
                gamma);
    }
}
