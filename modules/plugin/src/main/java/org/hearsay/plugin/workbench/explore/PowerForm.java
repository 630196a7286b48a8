package org.hearsay.plugin.workbench.explore;

import org.hearsay.Work;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.settings.NumberField;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.export.Document;
import org.hearsay.plugin.workbench.sheet.Sheet;
import org.hearsay.report.strategy.RankingReport;
import org.hearsay.strategy.Ranking;

/** Ranks every node by how far a rumour goes from it alone, into a node column and a sheet. */
final class PowerForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(PowerForm.class);

    PowerForm(Desk desk, Asker asker) {
        Sheet sheet = new Sheet(desk, this, "spreading-power", TEXT.get("power.title"));
        NumberField runs = new Effort(desk, this, Ranking::defaultRuns).field();
        Runnable rank = () -> {
            int each = runs.intValue();
            asker.ask(TEXT.get("power.job"), (question, work) -> rank(question, each, work), sheet::show);
        };
        add(Note.hint(TEXT.get("power.hint")));
        row(TEXT.get("power.runs"), Controls.described(runs, TEXT, "power.runs"));
        add(Controls.whenFree(Controls.button(TEXT, "power", rank), desk, () -> true));
        add(sheet.reopener());
    }

    private static Document rank(Question question, int runsEach, Work work) {
        Ranking ranking = Ranking.of(question.network, question.studyWithRuns(runsEach), work);
        RankingReport report = RankingReport.of(ranking);
        Document document = Document.of(report.page(question.source), report.tables());
        work.checkCancelled();
        question.scene.showSpreadingPower(ranking);
        return document;
    }
}
