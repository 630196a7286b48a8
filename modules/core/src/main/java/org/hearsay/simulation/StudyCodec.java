package org.hearsay.simulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.hearsay.model.Chances;
import org.hearsay.model.Method;
import org.hearsay.model.Mixing;
import org.hearsay.model.Pick;
import org.hearsay.model.Rates;
import org.hearsay.model.Role;
import org.hearsay.model.Study;

/** A study as bytes, for the head of an {@link EnsemblePart}. */
final class StudyCodec {
    private StudyCodec() {}

    static void write(Study study, DataOutput out) throws IOException {
        out.writeUTF(study.method().name());
        out.writeDouble(study.rates().lambda());
        out.writeDouble(study.rates().alpha());
        out.writeDouble(study.rates().delta());
        out.writeDouble(study.chances().tell());
        out.writeDouble(study.chances().stifle());
        out.writeInt(study.runs());
        out.writeLong(study.rngSeed());
        out.writeBoolean(study.directed());
        out.writeBoolean(study.weighted());
        out.writeBoolean(study.timed());
        out.writeBoolean(study.mutualStifling());
        write(study.mixing().beta(), out);
        write(study.startTime(), out);
        write(study.step(), out);
        for (Role role : Role.values()) {
            write(study.pick(role), out);
        }
    }

    static Study read(DataInput in) throws IOException {
        Study.Builder study = Study.builder()
                .method(Method.valueOf(in.readUTF()))
                .rates(Rates.of(in.readDouble(), in.readDouble(), in.readDouble()))
                .chances(Chances.of(in.readDouble(), in.readDouble()))
                .runs(in.readInt())
                .rngSeed(in.readLong())
                .directed(in.readBoolean())
                .weighted(in.readBoolean())
                .timed(in.readBoolean())
                .mutualStifling(in.readBoolean());
        readIfPresent(in, beta -> study.mixing(Mixing.assortative(beta)));
        readIfPresent(in, study::startTime);
        readIfPresent(in, study::step);
        for (Role role : Role.values()) {
            study.pick(role, readPick(in));
        }
        return study.build();
    }

    private static void write(OptionalDouble value, DataOutput out) throws IOException {
        out.writeBoolean(value.isPresent());
        if (value.isPresent()) {
            out.writeDouble(value.getAsDouble());
        }
    }

    private static void readIfPresent(DataInput in, DoubleConsumer setting) throws IOException {
        if (in.readBoolean()) {
            setting.accept(in.readDouble());
        }
    }

    private static void write(Pick pick, DataOutput out) throws IOException {
        out.writeUTF(pick.rule().name());
        out.writeInt(pick.count());
        for (String id : pick.ids()) {
            byte[] text = id.getBytes(StandardCharsets.UTF_8);
            out.writeInt(text.length);
            out.write(text);
        }
    }

    private static Pick readPick(DataInput in) throws IOException {
        Pick.Rule rule = Pick.Rule.valueOf(in.readUTF());
        int count = in.readInt();
        if (rule != Pick.Rule.NAMED) {
            return rule == Pick.Rule.RANDOM ? Pick.random(count) : Pick.highestDegree(count);
        }
        List<String> ids = new ArrayList<>();
        while (ids.size() < count) {
            byte[] text = new byte[in.readInt()];
            in.readFully(text);
            ids.add(new String(text, StandardCharsets.UTF_8));
        }
        return Pick.named(ids);
    }
}
