package org.gammafold.demo.plan;

import java.util.List;
import org.gammafold.demo.day.Vehicle;

/**
 * One vehicle's work.
 *
 * @param back when it is back at its base
 */
public record Route(Vehicle vehicle, List<Stop> stops, int back) {}
