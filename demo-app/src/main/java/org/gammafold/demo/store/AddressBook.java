package org.gammafold.demo.store;

import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gammafold.demo.day.Place;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.mapper.RowMapper;

/** The addresses that were placed on the map, so that each is placed only once. It is shared by all days. */
@Singleton
public final class AddressBook {

    private static final RowMapper<Place> PLACE =
            (row, context) -> new Place(row.getString("address"), row.getDouble("lat"), row.getDouble("lon"));

    private final Jdbi jdbi;

    AddressBook(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    public List<Place> list() {
        return jdbi.withHandle(
                handle -> handle.createQuery("select address, lat, lon from address_book order by address_key")
                        .map(PLACE)
                        .list());
    }

    /** Gives a place without coordinates those that the same address has among the given places, or else in the book. */
    public UnaryOperator<Place> locator(Stream<Place> given) {
        Map<String, Optional<Place>> known = given.filter(Place::located)
                .collect(Collectors.toMap(Place::key, Optional::of, (first, later) -> first, HashMap::new));
        return place -> place.located()
                ? place
                : place.orAt(known.computeIfAbsent(place.key(), this::find).orElse(null));
    }

    private Optional<Place> find(String key) {
        return jdbi.withHandle(
                handle -> handle.select("select address, lat, lon from address_book where address_key = ?", key)
                        .map(PLACE)
                        .findOne());
    }

    public void put(Place place) {
        jdbi.useHandle(handle -> {
            handle.execute(
                    "insert into address_book (address_key, address, lat, lon) select ?, ?, 0, 0"
                            + " where not exists (select 1 from address_book where address_key = ?)",
                    place.key(),
                    place.address(),
                    place.key());
            handle.execute(
                    "update address_book set lat = ?, lon = ? where address_key = ?",
                    place.latitude(),
                    place.longitude(),
                    place.key());
        });
    }

    /** Whether the address was in the book. */
    public boolean remove(String address) {
        return jdbi.withHandle(handle ->
                        handle.execute("delete from address_book where address_key = ?", Place.keyOf(address)))
                > 0;
    }
}
