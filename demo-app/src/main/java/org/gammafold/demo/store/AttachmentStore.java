package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.gammafold.demo.plan.Plan;
import org.gammafold.demo.plan.PlanKind;
import org.jdbi.v3.core.Jdbi;

/** The plans, trade-off and matrix of each day. */
@Singleton
public final class AttachmentStore {

    private final Jdbi jdbi;

    AttachmentStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public <T> Optional<T> find(String day, Attachment<T> attachment) {
        return jdbi.withHandle(handle -> handle.select(
                        "select format, content from attachment where day_id = ? and name = ?", day, attachment.name())
                .map((row, context) -> StoredJson.read(row, attachment.type()))
                .findOne());
    }

    /** Replaces it in one statement, so that a crash leaves the old or the new one. Does nothing if the day is gone. */
    public <T> void put(String day, Attachment<T> attachment, T value) {
        String content = StoredJson.write(value);
        String revision = UUID.randomUUID().toString();
        jdbi.useHandle(handle -> {
            if (handle.execute(
                            "update attachment set revision = ?, format = ?, content = ? where day_id = ? and name = ?",
                            revision,
                            StoredJson.FORMAT,
                            content,
                            day,
                            attachment.name())
                    == 0) {
                handle.execute(
                        "insert into attachment (day_id, name, revision, format, content) select id, ?, ?, ?, ? from service_day where id = ?",
                        attachment.name(),
                        revision,
                        StoredJson.FORMAT,
                        content,
                        day);
            }
        });
    }

    /** A new robust plan removes the others, which were judged for an earlier situation and no longer compare with it. */
    public void putPlan(String day, Plan plan) {
        if (plan.kind() == PlanKind.ROBUST) {
            remove(day, Attachment.plan(PlanKind.ORDINARY));
            remove(day, Attachment.plan(PlanKind.PADDED));
        }
        put(day, Attachment.plan(plan.kind()), plan);
    }

    public void remove(String day, Attachment<?> attachment) {
        jdbi.useHandle(handle ->
                handle.execute("delete from attachment where day_id = ? and name = ?", day, attachment.name()));
    }

    /** For each attachment that the day has, a mark that changes whenever it does. */
    public Map<String, String> revisions(String day) {
        return jdbi.withHandle(handle -> handle.select("select name, revision from attachment where day_id = ?", day)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
