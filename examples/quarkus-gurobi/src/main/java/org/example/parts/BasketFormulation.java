package org.example.parts;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.gammafold.core.Robustness;
import org.gammafold.exact.linear.Expression;
import org.gammafold.exact.linear.LinearFormulation;
import org.gammafold.exact.linear.LinearModel;
import org.gammafold.exact.linear.Solution;
import org.gammafold.exact.linear.UncertainTerms;
import org.gammafold.exact.linear.Variable;

/** The same model for an exact solver: a 0-1 variable for each offer. */
@ApplicationScoped
public class BasketFormulation implements LinearFormulation<Basket> {

    @Override
    public Consumer<Solution> formulate(Basket basket, Robustness robustness, LinearModel model) {
        var choices = new ArrayList<Choice>();
        var prices = new UncertainTerms();
        for (Part part : basket.parts) {
            var offersTaken = new Expression();
            for (Offer offer : part.offers) {
                Variable taken = model.binary(part.name + " from " + offer.supplier());
                model.hint(taken, offer.equals(part.chosen) ? 1 : 0);
                offersTaken.add(taken);
                prices.add(taken, offer.price(), offer.worstPrice());
                choices.add(new Choice(part, offer, taken));
            }
            model.equal(offersTaken, 1);
        }
        model.minimize(model.worstCase(prices, robustness.set()));
        return solution -> choices.stream()
                .filter(choice -> solution.isChosen(choice.taken()))
                .forEach(choice -> choice.part().chosen = choice.offer());
    }

    private record Choice(Part part, Offer offer, Variable taken) {}
}
