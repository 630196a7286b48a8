package org.hearsay.plugin.workbench.explore;

import java.util.List;
import java.util.function.BiConsumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import org.hearsay.Limits;
import org.hearsay.model.Pick;
import org.hearsay.model.Role;
import org.hearsay.model.Study;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Choice;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.settings.NumberField;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.export.Document;
import org.hearsay.plugin.workbench.sheet.Sheet;
import org.hearsay.report.strategy.ChoiceReport;

/** Searches for the best starters, immune nodes or debunkers, and offers them to the next study. */
final class ChooseForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(ChooseForm.class);

    private final Asker asker;
    private final BiConsumer<Role, Pick> cast;
    private final Sheet sheet;
    private final Choice<Role> role = new Choice<>(List.of(Role.values()), item -> TEXT.get("choose.role." + item));
    private final NumberField count = NumberField.whole(10, 1, Limits.NODES.most());
    private final NumberField budget;
    private final JCheckBox keep = new JCheckBox(TEXT.get("choose.keep"));

    ChooseForm(Desk desk, Asker asker, BiConsumer<Role, Pick> cast) {
        this.asker = asker;
        this.cast = cast;
        sheet = new Sheet(desk, this, "chosen", TEXT.get("choose.title"));
        budget = new Effort(desk, this, org.hearsay.strategy.Choice::defaultBudget).field();
        add(Note.hint(TEXT.get("choose.hint")));
        add(Controls.described(role, TEXT, "choose.role"));
        row(TEXT.get("choose.count"), Controls.described(count, TEXT, "choose.count"));
        row(TEXT.get("choose.budget"), Controls.described(budget, TEXT, "choose.budget"));
        add(Controls.described(keep, TEXT, "choose.keep"));
        add(Controls.whenFree(Controls.button(TEXT, "choose", this::choose), desk, () -> true));
        add(sheet.reopener());
    }

    private void choose() {
        Role wanted = role.value();
        int many = count.intValue();
        int runs = budget.intValue();
        boolean adding = keep.isSelected();
        asker.<Runnable>ask(
                TEXT.get("choose.job"),
                (question, work) -> {
                    Study study = adding ? question.study : without(wanted, question.study);
                    var choice = org.hearsay.strategy.Choice.of(question.network, study, wanted, many, runs, work);
                    ChoiceReport report = ChoiceReport.of(choice);
                    Document document = Document.of(report.page(question.source), report.tables());
                    return () -> sheet.show(
                            document, useButton(wanted, choice.nextStudy().pick(wanted)));
                },
                Runnable::run);
    }

    /** A study must have starters, and a random one gives way to the chosen. */
    private static Study without(Role role, Study study) {
        return study.toBuilder()
                .pick(role, role == Role.STARTER ? Pick.random(1) : Pick.NONE)
                .build();
    }

    private JButton useButton(Role wanted, Pick chosen) {
        JButton use = Controls.button(TEXT, "choose.use", () -> {
            sheet.hide();
            cast.accept(wanted, chosen);
        });
        use.setText(TEXT.get("choose.use." + wanted));
        return use;
    }
}
