package org.hearsay.plugin.workbench.explore;

import java.awt.BorderLayout;
import java.util.EnumMap;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.hearsay.Findings;
import org.hearsay.model.Rates;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.report.text.Numbers;
import org.hearsay.theory.Threshold;

/** The critical λ of the last run by each of the five theories, and what each takes into account. */
final class ThresholdsForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(ThresholdsForm.class);

    private final Desk desk;
    private final Note hint = Note.hint("");
    private final Map<Threshold, JLabel> values = new EnumMap<>(Threshold.class);

    ThresholdsForm(Desk desk) {
        this.desk = desk;
        add(hint);
        for (Threshold threshold : Threshold.values()) {
            JLabel value = new JLabel();
            value.setName("threshold." + threshold);
            values.put(threshold, value);
            JPanel row = new JPanel(new BorderLayout());
            row.add(new JLabel(threshold.title()));
            row.add(value, BorderLayout.LINE_END);
            add(row);
            add(Note.hint(threshold.meaning()));
        }
        desk.on(Desk.Event.RESULT, this::update);
        update();
    }

    private void update() {
        hint.say(desk.findings().map(ThresholdsForm::explanation).orElse(TEXT.get("runFirst")));
        values.forEach((threshold, label) -> label.setText(desk.findings()
                .map(findings -> Numbers.brief(findings.thresholds().get(threshold)))
                .orElse("")));
    }

    private static String explanation(Findings findings) {
        Rates rates = findings.study().rates();
        return TEXT.get("thresholds.hint", Numbers.exact(rates.alpha()), Numbers.exact(rates.delta()));
    }
}
