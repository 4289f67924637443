package org.example.parts;

public record Offer(String supplier, int price, int worstPrice) {}
