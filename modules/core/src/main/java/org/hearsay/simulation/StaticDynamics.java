package org.hearsay.simulation;

import org.hearsay.BadInputException;
import org.hearsay.model.Rates;
import org.hearsay.model.Study;

/** The model on links that are always there. It chooses the engine from the rates, so that none of them is slow. */
final class StaticDynamics implements Dynamics {
    private final Wiring wiring;
    private final Study study;

    private StaticDynamics(Wiring wiring, Study study) {
        this.wiring = wiring;
        this.study = study;
    }

    static StaticDynamics of(Wiring wiring, Study study) {
        if (study.step().isPresent()) {
            throw new BadInputException("Steps cannot be simulated yet.");
        }
        return new StaticDynamics(wiring, study);
    }

    @Override
    public Dynamics with(Study other) {
        return of(wiring, other);
    }

    @Override
    public Engine newEngine() {
        Rates rates = study.rates();
        Engine direct = new DirectEngine(wiring, rates, study.mutualStifling());
        return rates.alpha() == 0 ? direct : new ContactEngine(wiring, rates, study.mutualStifling(), () -> direct);
    }

    @Override
    public TimeGrid grid() {
        Rates rates = study.rates();
        double fastest = rates.delta() + Math.max(rates.lambda(), rates.alpha()) * wiring.greatestStrength();
        return TimeGrid.geometric(fastest > 0 ? 0.125 / fastest : 1, 1);
    }
}
