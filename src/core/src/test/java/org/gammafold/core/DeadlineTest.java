package org.gammafold.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    @Test
    void isOverOnlyForAThreadThatIsInterrupted() {
        var deadline = Deadline.none();
        Thread.currentThread().interrupt();
        boolean over = deadline.isOver();
        Duration left = deadline.remaining();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(over).isTrue();
        assertThat(left).isZero();
        assertThat(deadline.isOver()).isFalse();
    }
}
