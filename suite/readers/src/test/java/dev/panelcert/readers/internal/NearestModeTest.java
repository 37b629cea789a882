package dev.panelcert.readers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelcert.model.Finding;
import dev.panelcert.model.Model;
import dev.panelcert.readers.internal.trace.TraceReader;
import dev.panelcert.spec.Devices;
import dev.panelcert.spec.Severity;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearestModeTest {
    private static final String LEAD = "the nearest legal mode is ";

    private static List<Finding> raised(String device, String mode) {
        return Model.judge(Devices.bundled().load(device), TraceReader.events("mode " + mode), true).findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
    }

    private static String nearest(List<Finding> findings) {
        return findings.stream()
                .map(Finding::fix)
                .filter(fix -> fix.contains(LEAD))
                .map(fix -> fix.substring(fix.indexOf(LEAD) + LEAD.length()))
                .findFirst()
                .orElse("none");
    }

    @ParameterizedTest
    @CsvSource({
        "st7262, pclk=16MHz hactive=800 hfp=8 hsync=4 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4, pclk=23MHz hactive=800 hfp=8 hsync=4 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4",
        "st7262, pclk=25MHz hactive=800 hfp=49 hsync=1 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4, pclk=25MHz hactive=800 hfp=48 hsync=2 hbp=4 vactive=480 vfp=8 vsync=4 vbp=4",
        "st7262, pclk=30MHz, pclk=27MHz",
        "gc9503v, pclk=30MHz hactive=480 hfp=54 hsync=10 hbp=70 vactive=800 vfp=20 vsync=4 vbp=20, pclk=30MHz hactive=480 hfp=55 hsync=10 hbp=70 vactive=800 vfp=20 vsync=4 vbp=20",
        "a035vl01, pclk=32MHz hactive=800 hfp=50 hsync=20 hbp=50 vactive=480 vfp=3 vsync=2 vbp=3, pclk=28.79MHz hactive=800 hfp=50 hsync=20 hbp=50 vactive=480 vfp=3 vsync=2 vbp=3",
    })
    void onlyWhatMustChangeChanges(String device, String mode, String expected) {
        assertThat(nearest(raised(device, mode))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "gc9503v, 480, 480",
        "gc9503v, 480, 864",
        "st7262, 800, 480",
        "a035vl01, 800, 480",
        "a035vl01, 1024, 600",
        "hx8278, 480, 272"
    })
    void everyIllegalModeGetsALegalOne(String device, int width, int height) {
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            String mode = "pclk=%dkHz hactive=%d hfp=%d hsync=%d hbp=%d vactive=%d vfp=%d vsync=%d vbp=%d"
                    .formatted(
                            4000 + random.nextInt(50_000),
                            width,
                            random.nextInt(200),
                            random.nextInt(30),
                            random.nextInt(200),
                            height,
                            random.nextInt(60),
                            random.nextInt(20),
                            random.nextInt(60));
            List<Finding> findings = raised(device, mode);
            if (!findings.isEmpty()) {
                assertThat(nearest(findings)).as("%s: %s", mode, findings).startsWith("pclk=");
                assertThat(raised(device, nearest(findings))).as(mode).isEmpty();
            }
        }
    }
}
