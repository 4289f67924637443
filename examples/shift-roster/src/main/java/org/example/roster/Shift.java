package org.example.roster;

import java.time.DayOfWeek;

public record Shift(DayOfWeek day, String name, int patients) {}
