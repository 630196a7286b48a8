package org.hearsay.plugin.workbench.desk;

import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import org.hearsay.bridge.Scene;
import org.hearsay.plugin.host.Job;

/**
 * Keeps a component up to date with the graph, since Gephi does not say when one changes. It looks now and then while
 * the component is on the screen, and off the Swing thread, because a layout can hold the graph's lock for long.
 */
public final class Glance<T> {
    private static final int EVERY_MILLIS = 1000;

    private final Desk desk;
    private final Function<Scene, T> look;
    private final Consumer<T> show;
    private Job<T> looking;

    private Glance(Desk desk, Function<Scene, T> look, Consumer<T> show) {
        this.desk = desk;
        this.look = look;
        this.show = show;
    }

    public static <T> void keep(JComponent component, Desk desk, Function<Scene, T> look, Consumer<T> show) {
        Glance<T> glance = new Glance<>(desk, look, show);
        Controls.whileShowing(component, EVERY_MILLIS, glance::take);
        desk.on(Desk.Event.RESULT, () -> {
            glance.forget();
            if (component.isShowing()) {
                glance.take();
            }
        });
    }

    /** What is being looked at may be of another workspace, or of the result before. */
    private void forget() {
        if (looking != null) {
            looking.cancel();
            looking = null;
        }
    }

    private void take() {
        if (looking == null || !looking.isRunning()) {
            desk.scene()
                    .ifPresent(scene -> looking = Job.of("", work -> look.apply(scene))
                            .quiet()
                            .onSuccess(show)
                            .onRefusal(sentence -> {})
                            .start());
        }
    }
}
