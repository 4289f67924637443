package org.example.fleet;

public record Delivery(int number, Place place, long opens, long closes) {}
