package org.hearsay.plugin.workbench.explore;

import java.util.List;
import org.hearsay.Findings;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.export.Document;
import org.hearsay.plugin.workbench.sheet.Sheet;
import org.hearsay.report.BeforeAndAfter;
import org.hearsay.report.TableFile;

/** Pins a result, and sets a later one beside it. */
final class CompareForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(CompareForm.class);

    private final Desk desk;
    private final Sheet sheet;
    private final Note hint = Note.hint("");

    CompareForm(Desk desk) {
        this.desk = desk;
        sheet = new Sheet(desk, this, "before-and-after", TEXT.get("compare.title"));
        add(hint);
        add(Form.buttons(
                Controls.whenFree(Controls.button(TEXT, "pin", this::pin), desk, this::canPin),
                Controls.whenFree(Controls.button(TEXT, "compare", this::compare), desk, desk::differsFromPinned)));
        desk.on(Desk.Event.RESULT, this::update);
        update();
    }

    private boolean canPin() {
        return desk.findings().isPresent() && (desk.pinned().isEmpty() || desk.differsFromPinned());
    }

    private void pin() {
        desk.pin(desk.findings().orElseThrow());
    }

    private void update() {
        String stage = desk.pinned().isEmpty() ? "unpinned" : desk.differsFromPinned() ? "ready" : "pinned";
        hint.say(TEXT.get(desk.findings().isEmpty() ? "runFirst" : "compare." + stage));
    }

    private void compare() {
        Findings before = desk.pinned().orElseThrow();
        Findings after = desk.findings().orElseThrow();
        desk.start(
                TEXT.get("compare.job"),
                (scene, work) -> {
                    BeforeAndAfter both = BeforeAndAfter.of(before, after);
                    return Document.of(both.page(), List.of(TableFile.of("before-and-after.csv", both.table())));
                },
                sheet::show);
    }
}
