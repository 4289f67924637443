package org.gammafold.demo.store;

import org.gammafold.demo.day.Day;

/**
 * A day in the store.
 *
 * @param version goes up with every change
 */
public record StoredDay(String id, long version, Day day) {}
