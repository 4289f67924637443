package org.gammafold.exact.linear;

/**
 * A soft due time that may turn out earlier. It costs max(0, time − due) as planned, and max(0, time − due + earlier)
 * if it goes wrong.
 *
 * @param time when the job is done
 * @param due when it should be done, as planned
 * @param earlier by how much the due time may move forward; 0 or more
 */
public record DueTime(Expression time, double due, double earlier) {

    public DueTime {
        if (!Double.isFinite(due) || !Double.isFinite(earlier) || earlier < 0) {
            throw new IllegalArgumentException(
                    "The due time (%s) must be finite, and the amount it may be earlier (%s) finite and 0 or more."
                            .formatted(due, earlier));
        }
        time = time.copy();
    }

    /** Time less due time, which is negative while the job is early. */
    Expression overdue() {
        return time.copy().add(-due);
    }
}
