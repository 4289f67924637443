package org.gammafold.demo.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Map;
import java.util.stream.Collectors;
import org.gammafold.demo.day.Day;
import org.gammafold.demo.day.Legs;

/**
 * A day in the store.
 *
 * @param version goes up with every change
 */
public record StoredDay(String id, long version, Day day) {

    /** For each trip that has one, the id of its journey's leg before it. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public Map<String, String> previousLegs() {
        return Legs.previous(day.trips()).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, leg -> leg.getValue().id()));
    }
}
