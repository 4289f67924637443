package org.gammafold.cli.internal.input;

import java.util.List;

/** The distances of a file, before it is settled in which unit they are counted. */
interface Legs {

    /** The unit that does justice to them. What the user should know about it is added to the notes. */
    Unit unit(int delayDecimals, List<String> notes);

    /** Truncated to one unit, and counted in another that is at least as fine. */
    Travel travel(Unit truncatedTo, Unit countedIn);
}
