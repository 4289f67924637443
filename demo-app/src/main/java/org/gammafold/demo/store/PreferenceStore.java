package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.gammafold.demo.day.Assumptions;
import org.gammafold.demo.day.Fleet;
import org.gammafold.demo.manifest.Choices;
import org.jdbi.v3.core.Jdbi;

/** What outlasts a day: the user's fleet, and the choices for each broker's layout. */
@Singleton
public final class PreferenceStore {

    private static final String FLEET = "fleet";
    private static final String LAYOUT = "layout ";

    private final Jdbi jdbi;

    PreferenceStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    /** Without vehicles until one is saved. */
    public Fleet fleet() {
        return find(FLEET, Fleet.class).orElse(new Fleet(List.of(), Assumptions.USUAL));
    }

    public void putFleet(Fleet fleet) {
        put(FLEET, fleet);
    }

    public Choices choices(String layout) {
        return find(LAYOUT + layout, Choices.class).orElse(Choices.NONE);
    }

    public void putChoices(String layout, Choices choices) {
        put(LAYOUT + layout, choices);
    }

    private <T> Optional<T> find(String name, Class<T> type) {
        return jdbi.withHandle(handle -> handle.select("select format, content from preference where name = ?", name)
                .map((row, context) -> StoredJson.read(row, type))
                .findOne());
    }

    private synchronized void put(String name, Object value) {
        jdbi.useTransaction(handle -> {
            handle.execute("delete from preference where name = ?", name);
            handle.execute(
                    "insert into preference (name, format, content) values (?, ?, ?)",
                    name,
                    StoredJson.FORMAT,
                    StoredJson.write(value));
        });
    }
}
