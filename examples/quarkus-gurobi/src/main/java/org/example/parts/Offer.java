package org.example.parts;

public record Offer(String supplier, long price, long worstPrice) {}
