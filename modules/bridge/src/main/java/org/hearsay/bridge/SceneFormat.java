package org.hearsay.bridge;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gephi.graph.api.Element;
import org.gephi.graph.api.ElementProperties;
import org.gephi.graph.api.Graph;
import org.gephi.graph.api.GraphModel;
import org.gephi.graph.api.Interval;
import org.gephi.graph.api.Node;
import org.hearsay.Findings;
import org.hearsay.bridge.saved.FindingsFormat;
import org.hearsay.bridge.saved.In;
import org.hearsay.bridge.saved.Out;

/** The body of a saved entry: the user's colours, what is shown, and any entries that could not be read. */
final class SceneFormat {
    private SceneFormat() {}

    /** Whether there is anything of our own to write. */
    static boolean hasContent(Scene scene) {
        return scene.playback().isPresent()
                || scene.stage().inspect(canvas -> !canvas.marks().isEmpty());
    }

    static byte[] write(Scene scene, boolean withFindings) {
        Out out = new Out();
        Optional<Playback> playback = scene.stage().inspect(canvas -> {
            writeColours(canvas.nodes(), out);
            writeColours(canvas.edges(), out);
            out.list(
                    canvas.marks().entrySet(),
                    mark -> out.text(id(mark.getKey())).number(mark.getValue()));
            out.flag(scene.playback().filter(Playback::isPainted).isPresent());
            return scene.playback();
        });
        out.list(scene.unread().entries(), out::bytes);
        out.optional(playback.filter(any -> withFindings), present -> write(present, out));
        return out.toBytes();
    }

    /** The user's colours come back first, so they are safe whatever becomes of the rest. */
    static void read(In in, Scene scene) {
        Graph graph = scene.model().getGraph();
        readColours(in, graph.getNodes().toArray());
        readColours(in, graph.getEdges().toArray());
        Map<String, Double> sizes = new HashMap<>();
        in.repeat(() -> sizes.put(in.text(), in.number()));
        for (Node node : graph.getNodes().toArray()) {
            node.setSize(sizes.getOrDefault(id(node), (double) node.size()).floatValue());
        }
        boolean painted = in.flag();
        List<byte[]> unread = in.list(in::bytes);
        if (in.flag()) {
            Showing showing = readShowing(in, scene.model());
            scene.stage().resume(showing, in.number(), in.name(View.class), in.name(Pace.class), painted);
        }
        unread.forEach(scene.unread()::keep);
    }

    private static <E extends Element & ElementProperties> void writeColours(Colours<E> colours, Out out) {
        out.list(colours.wearingOurs(), element -> out.text(id(element)).integer(colours.original(element)));
    }

    private static <E extends Element & ElementProperties> void readColours(In in, E[] elements) {
        Map<String, Integer> originals = new HashMap<>();
        in.repeat(() -> originals.put(in.text(), in.integer()));
        for (E element : elements) {
            Integer original = originals.get(id(element));
            if (original != null) {
                element.setColor(new Color(original, true));
            }
        }
    }

    private static void write(Playback playback, Out out) {
        Showing showing = playback.showing();
        FindingsFormat.write(showing.findings(), out);
        Snapshot snapshot = showing.snapshot();
        out.optional(snapshot.weights().columnId(), out::text).flag(snapshot.isFiltered());
        out.number(snapshot.window().getLow()).number(snapshot.window().getHigh());
        out.longInteger(snapshot.fingerprint());
        Timeline timeline = showing.timeline();
        out.numbers(timeline.scale().times()).numbers(timeline.scale().places());
        out.number(timeline.end()).flag(timeline.isCalendar());
        out.number(playback.time()).name(playback.view()).name(playback.pace());
    }

    private static Showing readShowing(In in, GraphModel model) {
        Findings findings = FindingsFormat.read(in);
        Weights weights = in.optional(in::text).map(Weights::column).orElse(Weights.REPEATS);
        Snapshot snapshot = new Snapshot(
                findings.network(), weights, in.flag(), new Interval(in.number(), in.number()), in.longInteger());
        Timeline timeline = new Timeline(TimeScale.through(in.numbers(), in.numbers()), in.number(), in.flag());
        return Showing.restored(model, snapshot, findings, timeline);
    }

    private static String id(Element element) {
        return element.getId().toString();
    }
}
