package org.hearsay.plugin.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import org.hearsay.bridge.ColumnName;
import org.hearsay.bridge.Weights;
import org.hearsay.model.Study;
import org.hearsay.plugin.host.Text;

/** Whether the simulation heeds the edges' direction and weight. */
final class LinksForm extends Form {
    private static final long serialVersionUID = 1L;
    private static final Text TEXT = Text.of(LinksForm.class);

    private final JCheckBox directed = check(TEXT.get("directed"));
    private final Note directedHint = Note.hint("");
    private final JCheckBox weighted = check(TEXT.get("weighted"));
    private final Note weightedHint = Note.hint("");
    private final Choice<Weights> weights = new Choice<>(List.of(), this::label);
    private final JComponent weightsRow;
    private List<ColumnName> columns = List.of();
    private boolean anyDirected;

    LinksForm(Runnable changed) {
        add(directed);
        add(directedHint);
        add(weighted);
        add(weightedHint);
        weightsRow = row(TEXT.get("weights"), weights);
        offer(false, List.of());
        directed.addItemListener(event -> changed.run());
        weighted.addItemListener(event -> changed.run());
        weights.onChange(changed);
    }

    void offer(boolean hasDirectedEdges, List<ColumnName> numericColumns) {
        anyDirected = hasDirectedEdges;
        columns = numericColumns.stream()
                .filter(column -> !Weights.column(column.id()).equals(Weights.GEPHI))
                .collect(Collectors.toList());
        List<Weights> sources = new ArrayList<>(List.of(Weights.GEPHI, Weights.REPEATS));
        columns.forEach(column -> sources.add(Weights.column(column.id())));
        weights.setItems(sources);
    }

    private String label(Weights source) {
        return columns.stream()
                .filter(column -> Weights.column(column.id()).equals(source))
                .map(ColumnName::title)
                .findFirst()
                .orElseGet(() -> TEXT.get(source.equals(Weights.REPEATS) ? "weights.repeats" : "weights.gephi"));
    }

    void adapt(boolean simulates, boolean contacts) {
        directed.setEnabled(simulates && anyDirected);
        directedHint.say(TEXT.get(anyDirected ? "directed.hint" : "directed.hint.none"));
        weighted.setEnabled(simulates && !contacts);
        weightedHint.say(TEXT.get(contacts ? "weighted.hint.contacts" : "weighted.hint"));
        weightsRow.setVisible(isOn(weighted));
    }

    boolean isDirected() {
        return isOn(directed);
    }

    boolean isInUse() {
        return isDirected() || isOn(weighted);
    }

    Weights weights() {
        return isOn(weighted) ? weights.value() : Weights.GEPHI;
    }

    void fill(Study.Builder study) {
        study.directed(isDirected()).weighted(isOn(weighted));
    }

    void show(Study study, Weights source) {
        directed.setSelected(study.directed());
        weighted.setSelected(study.weighted());
        weights.setValue(source);
    }
}
