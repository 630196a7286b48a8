package org.hearsay.plugin.workbench.explore;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.hearsay.Work;
import org.hearsay.plugin.settings.Settings;
import org.hearsay.plugin.settings.SettingsPanel;
import org.hearsay.plugin.workbench.desk.Desk;

/** Starts a job on the visible graph with the settings as they stand, whether or not they have been run. */
final class Asker {
    private final Desk desk;
    private final SettingsPanel settings;
    private final Runnable showSettings;

    Asker(Desk desk, SettingsPanel settings, Runnable showSettings) {
        this.desk = desk;
        this.settings = settings;
        this.showSettings = showSettings;
    }

    /** If the settings have a problem, the user is taken to them instead. */
    <T> void ask(String name, BiFunction<Question, Work, T> task, Consumer<T> outcome) {
        if (settings.problem().isPresent()) {
            showSettings.run();
            return;
        }
        Settings asked = settings.submit();
        desk.start(name, (scene, work) -> task.apply(new Question(scene, asked), work), outcome);
    }
}
