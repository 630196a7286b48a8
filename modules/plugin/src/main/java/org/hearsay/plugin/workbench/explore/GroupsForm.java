package org.hearsay.plugin.workbench.explore;

import java.util.List;
import javax.swing.JButton;
import org.hearsay.Findings;
import org.hearsay.GroupReach;
import org.hearsay.bridge.ColumnName;
import org.hearsay.bridge.Scene;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Choice;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.desk.Glance;
import org.hearsay.plugin.workbench.export.Document;
import org.hearsay.plugin.workbench.sheet.Sheet;
import org.hearsay.report.GroupReport;
import org.hearsay.report.text.Clock;

/** How much of each group hears, and when, for the groups in any node column. */
final class GroupsForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(GroupsForm.class);

    private final Desk desk;
    private final Sheet sheet;
    private final Note hint = Note.hint("");
    private final Choice<ColumnName> column = new Choice<>(List.of(), ColumnName::title);
    private final JButton show = Controls.button(TEXT, "groups", this::showGroups);

    GroupsForm(Desk desk) {
        this.desk = desk;
        sheet = new Sheet(desk, this, "groups", TEXT.get("groups.title"));
        add(hint);
        add(Controls.described(column, TEXT, "groups.column"));
        add(show);
        Glance.keep(this, desk, scene -> scene.traits().nodeColumns(), this::offer);
        desk.on(Desk.Event.WORKSPACE, () -> offer(List.of()));
        desk.on(Desk.Event.RESULT, this::update);
        update();
    }

    private void offer(List<ColumnName> columns) {
        column.setItems(columns);
        update();
    }

    private void update() {
        boolean any = column.value() != null;
        boolean run = desk.findings().isPresent();
        hint.say(TEXT.get(!any ? "groups.noColumn" : run ? "groups.hint" : "runFirst"));
        column.setVisible(any);
        show.setEnabled(any && run && desk.isFree());
    }

    private void showGroups() {
        ColumnName chosen = column.value();
        desk.start(TEXT.get("groups.job"), (scene, work) -> reachBy(chosen, scene), sheet::show);
    }

    private static Document reachBy(ColumnName column, Scene scene) {
        Findings findings = scene.findings().orElseThrow();
        List<GroupReach> groups = GroupReach.of(findings, scene.groups(findings.network(), column.id()));
        GroupReport report = GroupReport.of(column.title(), groups, Clock.of(findings.network(), findings.study()));
        return Document.of(report.page(), List.of(report.file()));
    }
}
