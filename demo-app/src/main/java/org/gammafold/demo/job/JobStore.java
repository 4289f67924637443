package org.gammafold.demo.job;

import jakarta.inject.Singleton;
import java.util.List;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.store.StoredJson;
import org.jdbi.v3.core.Jdbi;

/** The record of jobs. */
@Singleton
public final class JobStore {

    private final Jdbi jdbi;

    JobStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public Job get(String day, String id) {
        return select("day_id = ? and id = ?", day, id).stream()
                .findFirst()
                .orElseThrow(() -> new Refusal(Refusal.Reason.NOT_FOUND, "There is no such job."));
    }

    /** The day's unfinished jobs and the last that ended, oldest first. */
    public List<Job> current(String day) {
        return select(
                "day_id = ? and (unfinished or position = (select max(position) from job where day_id = ? and not unfinished))",
                day,
                day);
    }

    List<Job> unfinished() {
        return select("unfinished");
    }

    void add(Job job) {
        jdbi.useHandle(handle -> handle.execute(
                "insert into job (id, day_id, unfinished, format, content) values (?, ?, true, ?, ?)",
                job.id(),
                job.day(),
                StoredJson.FORMAT,
                StoredJson.write(job)));
    }

    void update(Job job) {
        boolean unfinished = job.state() == Job.State.QUEUED || job.state() == Job.State.RUNNING;
        jdbi.useHandle(handle -> handle.execute(
                "update job set unfinished = ?, format = ?, content = ? where id = ?",
                unfinished,
                StoredJson.FORMAT,
                StoredJson.write(job),
                job.id()));
    }

    private List<Job> select(String condition, Object... values) {
        return jdbi.withHandle(handle -> handle.select(
                        "select format, content from job where " + condition + " order by position", values)
                .map((row, context) -> StoredJson.read(row, Job.class))
                .list());
    }
}
