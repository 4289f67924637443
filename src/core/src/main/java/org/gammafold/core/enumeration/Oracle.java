package org.gammafold.core.enumeration;

/**
 * Solves the nominal problem at one threshold: it minimises the nominal cost plus every term's surcharge. The least such
 * value is G(θ). The price is not part of it.
 *
 * @param <P> the plan
 */
@FunctionalInterface
public interface Oracle<P> {

    /** Returns by the subproblem's deadline. With an executor, several threads call this at once. */
    Answer<P> solve(Subproblem<P> subproblem);
}
