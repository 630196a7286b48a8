package org.hearsay;

import java.util.Objects;
import java.util.Optional;
import org.hearsay.model.Estimate;
import org.hearsay.model.Study;
import org.hearsay.network.Network;
import org.hearsay.simulation.Ensemble;
import org.hearsay.simulation.Run;
import org.hearsay.theory.Degrees;
import org.hearsay.theory.MeanField;
import org.hearsay.theory.Thresholds;

/** Everything that a study of a network found. Reports, columns and colours are all made from this alone. */
public final class Findings {
    private final Network network;
    private final Study study;
    private final Degrees degrees;
    private final Thresholds thresholds;
    private final Optional<MeanField> meanField;
    private final Optional<MeanField> uncorrelatedMeanField;
    private final Optional<Ensemble> ensemble;
    private final Optional<Run> shownRun;
    private final Optional<Estimate> shuffledFinalSize;

    private Findings(Builder builder) {
        network = builder.network;
        study = builder.study;
        degrees = builder.degrees.orElseGet(() -> Degrees.of(builder.network));
        thresholds = builder.thresholds;
        meanField = builder.meanField;
        uncorrelatedMeanField = builder.uncorrelatedMeanField;
        ensemble = builder.ensemble;
        shownRun = builder.shownRun;
        shuffledFinalSize = builder.shuffledFinalSize;
    }

    /** For findings that were computed in parts, or stored. {@link Hearsay#run} is the usual source. */
    public static Builder builder(Network network, Study study) {
        return new Builder(network, study);
    }

    public Network network() {
        return network;
    }

    public Study study() {
        return study;
    }

    public Degrees degrees() {
        return degrees;
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    public Optional<MeanField> meanField() {
        return meanField;
    }

    /** The mean field without degree correlations, to show what they change. Absent if the study's own has none. */
    public Optional<MeanField> uncorrelatedMeanField() {
        return uncorrelatedMeanField;
    }

    public Optional<Ensemble> ensemble() {
        return ensemble;
    }

    /** The run of the ensemble that is played: at first its typical one. */
    public Optional<Run> shownRun() {
        return shownRun;
    }

    /** In a timed study, the final size over the same contacts with their times shuffled. */
    public Optional<Estimate> shuffledFinalSize() {
        return shuffledFinalSize;
    }

    public Findings withShownRun(Run run) {
        return toBuilder().shownRun(run).build();
    }

    Builder toBuilder() {
        Builder copy = builder(network, study).degrees(degrees).thresholds(thresholds);
        copy.meanField = meanField;
        copy.uncorrelatedMeanField = uncorrelatedMeanField;
        copy.ensemble = ensemble;
        copy.shuffledFinalSize = shuffledFinalSize;
        copy.shownRun = shownRun;
        return copy;
    }

    /** Any part may be left out. The degrees are then measured anew, and the thresholds are undefined. */
    public static final class Builder {
        private final Network network;
        private final Study study;
        private Optional<Degrees> degrees = Optional.empty();
        private Thresholds thresholds = Thresholds.NONE;
        private Optional<MeanField> meanField = Optional.empty();
        private Optional<MeanField> uncorrelatedMeanField = Optional.empty();
        private Optional<Ensemble> ensemble = Optional.empty();
        private Optional<Run> shownRun = Optional.empty();
        private Optional<Estimate> shuffledFinalSize = Optional.empty();

        private Builder(Network network, Study study) {
            this.network = Objects.requireNonNull(network);
            this.study = Objects.requireNonNull(study);
        }

        public Builder degrees(Degrees value) {
            degrees = Optional.of(value);
            return this;
        }

        public Builder thresholds(Thresholds value) {
            thresholds = Objects.requireNonNull(value);
            return this;
        }

        public Builder meanField(MeanField value) {
            meanField = Optional.of(value);
            return this;
        }

        public Builder uncorrelatedMeanField(MeanField value) {
            uncorrelatedMeanField = Optional.of(value);
            return this;
        }

        public Builder ensemble(Ensemble value) {
            ensemble = Optional.of(value);
            return this;
        }

        public Builder shownRun(Run value) {
            shownRun = Optional.of(value);
            return this;
        }

        public Builder shuffledFinalSize(Estimate value) {
            shuffledFinalSize = Optional.of(value);
            return this;
        }

        public Findings build() {
            return new Findings(this);
        }
    }
}
