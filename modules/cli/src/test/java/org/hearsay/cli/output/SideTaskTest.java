package org.hearsay.cli.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.hearsay.BadInputException;
import org.hearsay.Work;
import org.junit.jupiter.api.Test;

class SideTaskTest {
    private static final Work TWO = Work.onAllCores().withThreads(2);
    private static final BadInputException REFUSAL = new BadInputException("No.");

    private static void refuse(Work work) {
        throw REFUSAL;
    }

    @Test
    void aRefusalOnTheSideStaysARefusal() {
        assertThatThrownBy(() -> SideTask.alongside(TWO, work -> {}, SideTaskTest::refuse))
                .isSameAs(REFUSAL);
    }

    @Test
    void aRefusalCancelsTheSideAndWaitsForIt() {
        AtomicBoolean ended = new AtomicBoolean();
        assertThatThrownBy(() -> SideTask.alongside(TWO, SideTaskTest::refuse, work -> {
                    try {
                        while (true) {
                            work.checkCancelled();
                        }
                    } finally {
                        ended.set(true);
                    }
                }))
                .isSameAs(REFUSAL);
        assertThat(ended).isTrue();
    }

    @Test
    void oneThreadDoesBothSteps() {
        List<Thread> threads = new ArrayList<>();
        SideTask.alongside(
                TWO.withThreads(1),
                work -> threads.add(Thread.currentThread()),
                work -> threads.add(Thread.currentThread()));
        assertThat(threads).containsExactly(Thread.currentThread(), Thread.currentThread());
    }
}
