package org.gammafold.exact;

/**
 * An exact description of a planning model, with which its plans can be verified.
 *
 * @param <P> the planning solution
 */
@FunctionalInterface
public interface Formulation<P> {

    /** Opens a prover for one problem. This must be quick: the work belongs in {@link Prover#prove}. */
    Prover<P> prover(ExactOptions options);
}
