package org.gammafold.demo.address;

import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.gammafold.demo.DemoConfig;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.travel.Roads;

/** The addresses of the configured map file. Without a file it finds nothing. */
@Startup
@Singleton
public final class Gazetteer {

    private final AddressIndex index;

    /** Takes the roads, so that they are opened first and report a bad file. */
    Gazetteer(DemoConfig config, Roads roads) throws IOException, XMLStreamException {
        index = new AddressIndex(
                roads.network() == null
                        ? List.of()
                        : MapReader.read(config.osmFile().orElseThrow()));
    }

    public Optional<Match> find(String address) {
        return index.find(address);
    }

    /** The place with the coordinates of a sure match, or else as it is. */
    public Place locate(Place place) {
        return find(place.address())
                .filter(match -> match.doubt() == null)
                .map(match -> new Place(place.address(), match.lat(), match.lon()))
                .orElse(place);
    }
}
