package dev.panelcert.readers.internal.capture.serial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.readers.internal.capture.Logged;
import dev.panelcert.spec.Severity;
import org.junit.jupiter.api.Test;

class OctetsTest {
    private static final int MOST = 4 << 20;

    private final Logged logged = new Logged();
    private final Octets octets = new Octets(logged.log);

    private void transfer(int length) {
        octets.clear();
        for (int i = 0; i < length; i++) {
            octets.add(i, i);
        }
    }

    @Test
    void aTransferOfFourMegabytesIsKeptWhole() {
        transfer(MOST);
        assertThat(octets.size()).isEqualTo(MOST);
        assertThat(logged.findings()).isEmpty();
    }

    @Test
    void eachLongerTransferIsCutAndNotedOnce() {
        transfer(MOST + 1);
        transfer(MOST + 9);
        assertThat(octets.size()).isEqualTo(MOST);
        assertThat(octets.get(MOST - 1)).isEqualTo(0xFF);
        assertThat(logged.findings()).singleElement().satisfies(finding -> {
            assertThat(finding.rule()).isEqualTo("capture.long-frame");
            assertThat(finding.severity()).isEqualTo(Severity.NOTE);
            assertThat(finding.picoseconds()).isEqualTo(MOST);
            assertThat(finding.count()).isEqualTo(2);
        });
    }
}
