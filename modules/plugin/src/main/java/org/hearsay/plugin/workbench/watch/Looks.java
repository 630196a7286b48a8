package org.hearsay.plugin.workbench.watch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hearsay.bridge.Pace;
import org.hearsay.bridge.Scene;
import org.hearsay.bridge.View;
import org.hearsay.plugin.host.Text;
import org.hearsay.plugin.settings.Choice;
import org.hearsay.plugin.settings.Form;
import org.hearsay.plugin.workbench.desk.Controls;
import org.hearsay.plugin.workbench.desk.Desk;

/** What the nodes' colours stand for, and how time runs. */
final class Looks extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(Looks.class);

    private final Desk desk;
    private final Player player;

    /** No view stands for the user's own colours. */
    private final Choice<Optional<View>> view = new Choice<>(
            Stream.concat(Arrays.stream(View.values()).map(Optional::of), Stream.of(Optional.<View>empty()))
                    .collect(Collectors.toList()),
            item -> TEXT.get("view." + item.map(View::name).orElse("own")));

    private final Choice<Pace> pace = new Choice<>(List.of(Pace.values()), item -> TEXT.get("pace." + item));
    private final Ramp ramp = new Ramp();
    private Pace chosenPace;
    private boolean updating;

    Looks(Desk desk, Player player) {
        this.desk = desk;
        this.player = player;
        add(Controls.described(view, TEXT, "view"));
        add(ramp);
        add(Controls.described(pace, TEXT, "pace"));
        ramp.setName("ramp");
        view.onChange(() -> unlessUpdating(this::changeView));
        pace.onChange(() -> unlessUpdating(this::changePace));
        desk.on(Desk.Event.WORKSPACE, () -> chosenPace = null);
        desk.on(Desk.Event.RESULT, this::keepPace);
        desk.on(Desk.Event.RESULT, this::update);
        desk.on(Desk.Event.FRAME, this::update);
    }

    private void unlessUpdating(Runnable action) {
        if (!updating) {
            action.run();
        }
    }

    private void changePace() {
        chosenPace = pace.value();
        player.adjust(playback -> playback.setPace(chosenPace));
    }

    /** Each new result proposes the pace that suits it, but a pace that the user has chosen stands. */
    private void keepPace() {
        desk.playback()
                .filter(playback -> chosenPace != null && playback.pace() != chosenPace)
                .ifPresent(playback -> playback.setPace(chosenPace));
    }

    private void changeView() {
        if (view.value().isPresent()) {
            desk.playback().ifPresent(playback -> playback.setView(view.value().orElseThrow()));
        } else {
            player.pause();
            desk.scene().ifPresent(Scene::restoreColours);
        }
    }

    private void update() {
        view.setEnabled(!desk.isPlaybackHeld());
        pace.setEnabled(!desk.isPlaybackHeld());
        desk.playback().ifPresent(playback -> {
            Optional<View> shown = Optional.of(playback.view()).filter(any -> playback.isPainted());
            updating = true;
            view.setValue(shown);
            pace.setValue(playback.pace());
            updating = false;
            ramp.show(shown.isPresent() ? playback.ramp() : List.of());
        });
    }
}
