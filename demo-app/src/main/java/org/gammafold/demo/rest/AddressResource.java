package org.gammafold.demo.rest;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.gammafold.demo.day.Fields;
import org.gammafold.demo.day.Place;
import org.gammafold.demo.day.Refusal;
import org.gammafold.demo.store.AddressBook;
import org.gammafold.demo.store.Eraser;
import org.jspecify.annotations.Nullable;

/** The address book. Addresses travel in bodies and never in URLs, which proxies log. */
@Path("/api/addresses")
@Tag(name = "Address book")
public final class AddressResource {

    private final AddressBook book;

    private final Eraser eraser;

    AddressResource(AddressBook book, Eraser eraser) {
        this.eraser = eraser;
        this.book = book;
    }

    @GET
    @Operation(summary = "List the address book")
    public List<Place> list() {
        return book.list();
    }

    @PUT
    @Operation(summary = "Add or move addresses. Days that already have coordinates for them keep those.")
    public void put(@Nullable List<Place> body) {
        List<Place> places = Fields.list(body, "the addresses");
        places.forEach(place -> Fields.required(place.lat(), "position of \"" + place.address() + "\""));
        places.forEach(book::put);
    }

    @DELETE
    @Operation(summary = "Forget an address")
    public void remove(@Nullable Place place) {
        if (!book.remove(Fields.required(place, "address").address())) {
            throw new Refusal(Refusal.Reason.NOT_FOUND, "The address is not in the address book.");
        }
        eraser.erase(Stream.empty());
    }
}
