package dev.panelcert.properties.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.properties.internal.results.Entry;
import dev.panelcert.properties.internal.results.Status;
import dev.panelcert.spec.Device;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.Limit;
import dev.panelcert.spec.internal.formula.Symbol;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropertyHuntTest {
    private static final Device DEVICE = Devices.bundled().load("gc9503v");

    /** A limit with a minimum and a maximum, on a rail. */
    private static Job job() {
        Limit limit = DeviceSpec.of(DEVICE).limits().stream()
                .filter(each -> each.bounds().size() == 2 && each.on() == null)
                .filter(each -> each.value().inputs().stream().anyMatch(input -> input.kind() == Symbol.Kind.RAIL))
                .findFirst()
                .orElseThrow();
        return Runner.jobs(List.of(DEVICE), 1, 400).stream()
                .filter(job -> limit.rule().equals(job.rule()))
                .findFirst()
                .orElseThrow();
    }

    private static void learn(PropertyHunt hunt, Long... hits) {
        hunt.learn(
                new JobResult(hunt.upcoming(), Status.PASSED, 90, "", "", Map.of(), List.of(), List.of(hits), false));
    }

    @Test
    void theRarestBoundGetsTheNextBatchAndMoreTimeButNotForEver() {
        PropertyHunt hunt = new PropertyHunt(job(), true, new Replays(List.of()));
        learn(hunt, 30L, 30L, 30L);
        assertThat(hunt.weight()).isOne();
        Job second = hunt.upcoming();
        learn(hunt, 60L, 0L, 30L);
        assertThat(hunt.upcoming().focus()).isOne();
        assertThat(hunt.upcoming().seed()).isNotEqualTo(second.seed());
        assertThat(hunt.weight()).isEqualTo(2);
        for (int batch = 0; batch < 3; batch++) {
            learn(hunt, 0L, 0L, 0L);
        }
        assertThat(hunt.upcoming().focus()).isEqualTo(2);
    }

    @Test
    void aFocusHitsItsAimMoreOftenThanABatchWithoutOne() {
        Job job = job();
        List<Long> plain = Runner.run(job, () -> false).hits();
        assertThat(plain).hasSize(3);
        for (int aim = 0; aim < plain.size(); aim++) {
            assertThat(Runner.run(job.batch(job.seed(), job.tries(), aim), () -> false)
                            .hits()
                            .get(aim))
                    .as("aim %d of %s", aim, job.id())
                    .isGreaterThan(plain.get(aim));
        }
    }

    @Test
    void aRuleWhoseSearchWasStoppedBeforeItWasTrippedHasNotPassed() {
        Job job = job();
        long undecided = 0;
        for (long seed = 0; seed < 8; seed++) {
            List<Entry> entries =
                    new PropertyHunt(job.batch(seed, 4, job.focus()), true, new Replays(List.of())).next(() -> true);
            entries.forEach(entry ->
                    assertThat(entry.rules().get(job.rule().id()).tripped()).isPositive());
            undecided += entries.isEmpty() ? 1 : 0;
        }
        assertThat(undecided).isPositive();
    }

    @Test
    void aReplayRunsTheSameCasesAsAnAimedBatch() {
        Job job = job().batch(-7, 12, 2);
        Entry replayed = PropertyHunt.replay(DEVICE, Batch.parse(Batch.of(job).toString()), new Replays(List.of()));
        assertThat(replayed.rules()).isEqualTo(Runner.run(job, () -> false).coverage());
    }

    @Test
    void aBatchEndsWhenTheTimeIsUpAndThatIsNoFailure() {
        JobResult result = Runner.run(job(), () -> true);
        assertThat(result.cases()).isOne();
        assertThat(result.status()).isEqualTo(Status.PASSED);
    }
}
