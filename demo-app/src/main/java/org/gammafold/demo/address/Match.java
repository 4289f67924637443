package org.gammafold.demo.address;

import org.jspecify.annotations.Nullable;

/**
 * Where an address was found.
 *
 * @param found what the map has there
 * @param doubt why a person should confirm it; null for a sure match
 */
public record Match(
        String address,
        double lat,
        double lon,
        String found,
        @Nullable String doubt) {}
