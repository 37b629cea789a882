package dev.panelcert.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Outcome;
import dev.panelcert.reports.internal.Certification;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A small share of what {@code benchmarks/run bugs} runs: one seed, and fewer sequences. */
class SpecimenTest {
    private static final int TRIES = 300;

    static List<Specimen> bugs() {
        return BugTable.bugs();
    }

    static List<Specimen> good() {
        return GoodDrivers.ALL;
    }

    @ParameterizedTest
    @MethodSource("bugs")
    void aPlantedBugIsCaughtShrunkAndReplayed(Specimen bug) {
        Certification.Example example = bug.caught(bug.certify(1, TRIES));
        assertThat(example).isNotNull();
        assertThat(example.calls()).hasSize(bug.fewest());
        assertThat(bug.caught(bug.replay(example.script()))).isEqualTo(example);
    }

    @ParameterizedTest
    @MethodSource("good")
    void aConformingDriverPasses(Specimen good) {
        Certification run = good.certify(1, TRIES);
        assertThat(Specimen.errors(run)).isEmpty();
        assertThat(run.verdict()).isEqualTo(Outcome.Verdict.PASS);
        assertThat(run.sequences()).isEqualTo(TRIES);
    }

    @Test
    void eachBugIsReportedOnceAndAgainstItsOwnCall() {
        Specimen threeBugs = new Specimen("gc9503v", "three bugs", null, 0, board -> new Gc9503v(board) {
            @Override
            void pause(int millis) {}

            @Override
            int scan(boolean x, boolean y) {
                return super.scan(x, y) & 3;
            }

            @Override
            public void brightness(int level) throws IOException {
                super.brightness(level & 0x7F);
            }
        });
        Certification run = threeBugs.certify(2, TRIES);
        assertThat(Specimen.errors(run))
                .extracting(example -> example.findings().get(0).rule() + ": " + example.script())
                .containsExactly(
                        "gc9503v.sleep-out.wait: init",
                        "gc9503v.call.mirror.side-effect: init, mirror 0 0",
                        "gc9503v.call.brightness.effect: init, brightness 128");
        Certification again = threeBugs.certify(2, TRIES);
        assertThat(again.examples()).isEqualTo(run.examples());
        assertThat(again.calls()).isEqualTo(run.calls());
    }

    @Test
    void settingsThatASleepInResetLosesMustComeBack() {
        Specimen forgetful =
                new Specimen("gc9503v", "forgets", "call.wake.side-effect", 4, board -> new Gc9503v(board) {
                    @Override
                    public void sleep() {
                        board.pin("reset", false);
                    }

                    @Override
                    public void wake() throws IOException {
                        init();
                    }
                });
        assertThat(forgetful.replay("sleep, wake").verdict()).isEqualTo(Outcome.Verdict.PASS);
        assertThat(forgetful
                        .caught(forgetful.replay("brightness 9, sleep, wake"))
                        .findings())
                .extracting(Finding::message)
                .containsExactly("`wake` also changed DBV in 51h from 9 to 0");
    }

    @Test
    void stateThatOutlivesAStartIsPointedOut() {
        int[] sleeps = {0};
        Specimen once = new Specimen("gc9503v", "fails once", "call.sleep.effect", 2, board -> new Gc9503v(board) {
            @Override
            public void sleep() throws IOException {
                if (sleeps[0]++ > 0) {
                    super.sleep();
                }
            }
        });
        Certification run = once.certify(1, 20);
        assertThat(run.verdict()).isEqualTo(Outcome.Verdict.FAIL);
        assertThat(run.assumptions()).anyMatch(text -> text.contains("did not do so again"));
    }

    @Test
    void aByteThatTheModelDoesNotKnowIsAnsweredWithALegalOne() {
        Specimen copier = new Specimen("st7262", "writes back what it read", null, 0, board -> () -> {
            for (int address : new int[] {0x40, 0x41}) {
                board.write(address, board.read(address, 1).get(0));
            }
        });
        assertThat(copier.replay("init").findings())
                .extracting(Finding::rule)
                .doesNotContain("st7262.fixed-bits", "st7262.reserved-code");
        assertThat(copier.replay("init").fields()).containsEntry("VRHN", 32L);
    }
}
