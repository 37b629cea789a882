package dev.panelcert.reports.internal.allure;

import static org.assertj.core.api.Assertions.assertThat;

import io.qameta.allure.ConfigurationBuilder;
import io.qameta.allure.ga.GaPlugin;
import io.qameta.allure.suites.SuitesPlugin;
import org.junit.jupiter.api.Test;

class AllurePageTest {
    @Test
    void theAnalyticsPluginIsLeftOut() {
        assertThat(ConfigurationBuilder.bundled().build().getExtensions()).anyMatch(GaPlugin.class::isInstance);
        assertThat(AllurePage.configuration().getExtensions())
                .noneMatch(GaPlugin.class::isInstance)
                .anyMatch(SuitesPlugin.class::isInstance);
    }
}
