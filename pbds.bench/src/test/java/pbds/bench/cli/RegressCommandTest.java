package pbds.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RegressCommandTest {
    @Test
    void reportsEachDescriptorWithItsSeed() {
        Outcome outcome = Outcome.of("regress", "list", "heap(thin)", "--seed", "7", "--steps", "200");
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out())
                .contains("ok  list(move_to_front)  (seed 7)", "ok  heap(thin)  (seed 7)", "600 steps");
    }

    @Test
    void countsTheInjectedExceptions() {
        Outcome outcome = Outcome.of("regress", "heap(pairing)", "--faults", "--seed", "7", "--steps", "40");
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).contains("injected exceptions");
    }

    @Test
    void refusesABadDescriptorBeforeItRunsAny() {
        Outcome outcome = Outcome.of("regress", "list", "tree(bogus)");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("bogus");
    }

    @Test
    void refusesARunOfNoSteps() {
        Outcome outcome = Outcome.of("regress", "list", "--steps", "0");
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains("--steps must be from 1");
    }
}
