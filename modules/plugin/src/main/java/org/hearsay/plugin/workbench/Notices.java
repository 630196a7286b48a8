package org.hearsay.plugin.workbench;

import org.hearsay.bridge.Scene;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.settings.Note;
import org.hearsay.plugin.workbench.desk.Desk;
import org.hearsay.plugin.workbench.desk.Glance;

/** What the user should know whichever tab is open: a refusal, a damaged entry, a result that is out of date. */
final class Notices extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(Notices.class);

    private final Desk desk;
    private final Note warning = Note.warning();
    private final Note outOfDate = Note.warning();
    private final Note notice = Note.hint("");

    Notices(Desk desk) {
        this.desk = desk;
        warning.setName("warning");
        outOfDate.setName("outOfDate");
        notice.setName("notice");
        add(warning);
        add(outOfDate);
        add(notice);
        desk.on(Desk.Event.WORKSPACE, () -> outOfDate.say(""));
        desk.on(Desk.Event.RESULT, this::update);
        Glance.keep(this, desk, Scene::isOutOfDate, stale -> outOfDate.say(stale ? TEXT.get("outOfDate") : ""));
    }

    private void update() {
        String damaged = desk.findings().isPresent()
                ? ""
                : desk.scene().flatMap(Scene::problem).orElse("");
        warning.say(desk.refusal().isEmpty() ? damaged : desk.refusal());
        notice.say(desk.notice());
    }
}
