package org.gammafold.cli.internal.input;

import org.jspecify.annotations.Nullable;

/**
 * What the command line asks of a routing file's precision.
 *
 * @param legs what distances are truncated to, or null to let the file decide
 * @param delayDecimals the decimals of the share by which a leg may be slower
 */
public record Precision(@Nullable Unit legs, int delayDecimals) {

    public static final Precision OF_THE_FILE = new Precision(null, 0);
}
