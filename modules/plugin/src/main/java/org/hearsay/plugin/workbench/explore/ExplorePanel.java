package org.hearsay.plugin.workbench.explore;

import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Fold;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.SettingsPanel;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.export.Document;
import org.hearsay.plugin.workbench.sheet.Sheet;

/** The full report, and the further questions, each folded away under its name. */
public final class ExplorePanel extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(ExplorePanel.class);

    /**
     * @param run runs the settings as they stand
     * @param showSettings brings the settings into view
     */
    public ExplorePanel(Desk desk, SettingsPanel settings, Runnable run, Runnable showSettings) {
        Sheet report = new Sheet(desk, this, "rumour", TEXT.get("report.title"));
        Runnable read =
                () -> desk.start(TEXT.get("report.job"), (scene, work) -> Document.reportOf(scene), report::show);
        add(Controls.whenFree(
                Controls.button(TEXT, "report", read),
                desk,
                () -> desk.findings().isPresent()));
        Asker asker = new Asker(desk, settings, showSettings);
        fold("groups", new GroupsForm(desk));
        fold("compare", new CompareForm(desk));
        fold("thresholds", new ThresholdsForm(desk));
        fold("sweep", new SweepForm(desk, asker, rates -> {
            settings.setRates(rates);
            run.run();
        }));
        fold("power", new PowerForm(desk, asker));
        fold("choose", new ChooseForm(desk, asker, (role, pick) -> {
            settings.setPick(role, pick);
            showSettings.run();
            desk.tell(TEXT.get("choose.used." + role));
        }));
    }

    private void fold(String key, Form content) {
        Fold fold = new Fold(TEXT.get(key + ".title"));
        fold.setName(key + ".fold");
        fold.body().add(content);
        add(fold);
    }
}
