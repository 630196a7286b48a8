package org.hearsay;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** How a long job is carried out: its threads, its progress and its Cancel button. None of these changes a result. */
public final class Work {
    /** Hears how far a job has come. It may be called often, and from any of the job's threads. */
    @FunctionalInterface
    public interface Listener {
        /** Reports the stage in a few plain words, and the share of the whole job that is done, from 0 to 1. */
        void progress(String stage, double done);
    }

    private final int threads;
    private final Listener listener;
    private final BooleanSupplier cancelled;

    private Work(int threads, Listener listener, BooleanSupplier cancelled) {
        this.threads = threads;
        this.listener = listener;
        this.cancelled = cancelled;
    }

    /** Uses every core, reports nothing and is never cancelled. */
    public static Work onAllCores() {
        return new Work(Runtime.getRuntime().availableProcessors(), (stage, done) -> {}, () -> false);
    }

    public Work withThreads(int count) {
        return new Work(Limits.THREADS.check(count), listener, cancelled);
    }

    public Work reportingTo(Listener newListener) {
        return new Work(threads, newListener, cancelled);
    }

    public Work cancelledWhen(BooleanSupplier condition) {
        return new Work(threads, listener, condition);
    }

    /** The work of one step, whose progress from 0 to 1 fills the given stretch of the whole. */
    public Work part(double from, double to) {
        return reportingTo((stage, done) -> listener.progress(stage, from + done * (to - from)));
    }

    /** The same threads and Cancel button, for a step whose caller reports the progress. */
    public Work quietly() {
        return reportingTo((stage, done) -> {});
    }

    public int threads() {
        return threads;
    }

    /** Reports progress, unless the job was cancelled: then it throws {@link CancellationException}. */
    public void progress(String stage, double done) {
        checkCancelled();
        listener.progress(stage, done);
    }

    /** Throws {@link CancellationException} if the job was cancelled. Long loops call it several times a second. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
