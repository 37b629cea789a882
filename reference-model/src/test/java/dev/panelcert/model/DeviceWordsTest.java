package dev.panelcert.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.spec.internal.load.DeviceFiles;
import dev.panelcert.spec.internal.load.DeviceReader;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Words of a device description that must reach the outcome. */
class DeviceWordsTest {
    @Test
    void anOutcomeListsWhatItsDeviceAssumes() {
        assertThat(judge("a035vl01").assumptions()).anyMatch(text -> text.contains("NVM"));
        assertThat(judge("a035vl01-touch").assumptions()).noneMatch(text -> text.contains("NVM"));
    }

    @Test
    void anOrderWithNoStatedDelayQuotesNoTime() {
        Outcome outcome = judge("upd160083", new Event.Power("VDD2", 12), new Event.Power("VDD1", 3.3));
        assertThat(outcome.findings())
                .extracting(Finding::message)
                .containsExactly("VDD1 should rise some time before VDD2");
    }

    private static Outcome judge(String id, Event... events) {
        return Model.judge(DeviceReader.read(id, DeviceFiles.bundled(id)).orThrow(), List.of(events), true);
    }
}
