package org.hearsay.plugin.settings;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hearsay.Work;
import org.hearsay.plugin.host.Job;

/** Asks questions off the Swing thread, one at a time, of which only the latest is answered. */
final class Latest {
    private Job<?> running;
    private Job<?> next;

    /** A refusal goes unanswered: the run itself will say what is wrong. */
    <T> void ask(Function<Work, T> question, Consumer<T> answer) {
        cancel();
        next = Job.of("", question)
                .quiet()
                .onSuccess(answer)
                .onRefusal(sentence -> {})
                .onEnd(this::startNext);
        if (running == null) {
            startNext();
        }
    }

    void cancel() {
        next = null;
        if (running != null) {
            running.cancel();
        }
    }

    private void startNext() {
        running = next == null ? null : next.start();
        next = null;
    }
}
