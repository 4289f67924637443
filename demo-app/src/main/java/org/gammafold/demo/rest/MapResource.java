package org.gammafold.demo.rest;

import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.address.Gazetteer;
import org.gammafold.demo.address.Match;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Limits;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.travel.Area;
import org.gammafold.demo.travel.RoadNetwork;
import org.gammafold.demo.travel.Roads;
import org.gammafold.demo.travel.Street;
import org.jspecify.annotations.Nullable;

/** What the OpenStreetMap file holds. Addresses and areas travel in bodies and never in URLs, which proxies log. */
@Path("/api/map")
@Tag(name = "Map")
public final class MapResource {

    private final Gazetteer gazetteer;
    private final Roads roads;

    MapResource(Gazetteer gazetteer, Roads roads) {
        this.gazetteer = gazetteer;
        this.roads = roads;
    }

    @POST
    @Path("matches")
    @Operation(summary = "Look addresses up in the map file, and store nothing. One that is not found is left out.")
    public List<Match> matches(@Nullable List<String> body) {
        List<String> addresses = Fields.list(body, "the addresses");
        Limits.check(addresses.size(), 2 * Limits.TRIPS + Limits.VEHICLES, "addresses");
        return addresses.stream()
                .distinct()
                .flatMap(address -> gazetteer.find(new Place(address, null, null).address()).stream())
                .toList();
    }

    @POST
    @Path("streets")
    @Operation(summary = "List the streets of an area, or the larger ones if there are many")
    public List<Street> streets(@Nullable Area area) {
        RoadNetwork network = roads.network();
        return network == null ? List.of() : network.streets(Fields.required(area, "area"));
    }
}
