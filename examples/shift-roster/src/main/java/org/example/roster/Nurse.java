package org.example.roster;

/** An experienced nurse can look after more patients, and costs more. */
public record Nurse(String name, int patients, int wage) {}
