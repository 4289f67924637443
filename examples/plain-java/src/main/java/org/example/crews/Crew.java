package org.example.crews;

public record Crew(String name, long shiftMinutes, long costPerMinute) {}
