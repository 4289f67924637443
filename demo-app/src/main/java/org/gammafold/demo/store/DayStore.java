package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Refusal;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;

/** The days. A change names the version that it is based on, and is refused if somebody else has changed the day since. */
@Singleton
public final class DayStore {

    /** A day without its contents. */
    public record Summary(String id, long version, String name, LocalDate date, int trips) {}

    private final Jdbi jdbi;

    DayStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Newest first. */
    public List<Summary> list() {
        return jdbi.withHandle(handle -> handle.createQuery(
                        "select id, version, name, service_date, trips from service_day order by position desc")
                .map((row, context) -> new Summary(
                        row.getString(1),
                        row.getLong(2),
                        row.getString(3),
                        row.getObject(4, LocalDate.class),
                        row.getInt(5)))
                .list());
    }

    public StoredDay create(Day day) {
        var stored = new StoredDay(UUID.randomUUID().toString(), 1, day);
        jdbi.useHandle(handle -> handle.execute(
                "insert into service_day (id, version, name, service_date, trips, format, content) values (?, ?, ?, ?, ?, ?, ?)",
                stored.id(),
                stored.version(),
                day.name(),
                day.date(),
                day.trips().size(),
                StoredJson.FORMAT,
                StoredJson.write(day)));
        return stored;
    }

    public StoredDay get(String id) {
        return find(id).orElseThrow(DayStore::missing);
    }

    Optional<StoredDay> find(String id) {
        return jdbi.withHandle(handle -> read(handle, id));
    }

    /** Every day, the latest date first. They are read one at a time. */
    public Stream<Day> all() {
        return list().stream()
                .sorted(Comparator.comparing(Summary::date).reversed())
                .flatMap(day -> find(day.id()).stream())
                .map(StoredDay::day);
    }

    public long version(String id) {
        return jdbi.withHandle(handle -> handle.select("select version from service_day where id = ?", id)
                        .mapTo(long.class)
                        .findOne())
                .orElseThrow(DayStore::missing);
    }

    /** Applies a change in one transaction, which other stores join while it runs on this thread. */
    public StoredDay change(String id, long version, UnaryOperator<Day> change) {
        return jdbi.inTransaction(handle -> {
            claim(handle, id, version);
            Day day = change.apply(get(id).day());
            handle.execute(
                    "update service_day set name = ?, trips = ?, format = ?, content = ? where id = ?",
                    day.name(),
                    day.trips().size(),
                    StoredJson.FORMAT,
                    StoredJson.write(day),
                    id);
            return new StoredDay(id, version + 1, day);
        });
    }

    /** Also deletes the day's plans, matrix and jobs. */
    public void delete(String id, long version) {
        jdbi.useTransaction(handle -> {
            claim(handle, id, version);
            handle.execute("delete from service_day where id = ?", id);
        });
    }

    /** Raises the version, which also locks the row until the transaction ends. */
    private void claim(Handle handle, String id, long version) {
        if (handle.execute("update service_day set version = version + 1 where id = ? and version = ?", id, version)
                == 0) {
            throw new Refusal(
                    Refusal.Reason.OUTDATED,
                    "Somebody else has changed this day: it is at version %d, not %d. Load it again and repeat your change."
                            .formatted(version(id), version));
        }
    }

    private static Optional<StoredDay> read(Handle handle, String id) {
        return handle.select("select version, format, content from service_day where id = ?", id)
                .map((row, context) -> new StoredDay(id, row.getLong("version"), StoredJson.read(row, Day.class)))
                .findOne();
    }

    private static Refusal missing() {
        return new Refusal(Refusal.Reason.NOT_FOUND, "There is no such day. It may have been deleted.");
    }
}
