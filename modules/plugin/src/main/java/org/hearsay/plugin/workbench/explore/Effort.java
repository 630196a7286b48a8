package org.hearsay.plugin.workbench.explore;

import java.util.function.IntUnaryOperator;
import org.hearsay.Limits;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.NumberField;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.desk.Glance;

/** A number of runs that suits the size of the graph in view, until the user sets another. */
final class Effort {
    private final NumberField field = NumberField.whole(1, 1, Limits.RUNS.most());
    private int suggested = 1;

    Effort(Desk desk, Form form, IntUnaryOperator forNodeCount) {
        Glance.keep(form, desk, scene -> forNodeCount.applyAsInt(scene.traits().nodeCount()), this::suggest);
    }

    private void suggest(int runs) {
        if (runs != suggested && field.intValue() == suggested) {
            field.set(runs);
        }
        suggested = runs;
    }

    NumberField field() {
        return field;
    }
}
