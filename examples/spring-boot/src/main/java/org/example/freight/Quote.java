package org.example.freight;

/** What a carrier asks, and what it may come to with surcharges. */
public record Quote(String carrier, long price, long worstPrice) {}
