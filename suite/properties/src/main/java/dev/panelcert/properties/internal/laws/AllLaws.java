package dev.panelcert.properties.internal.laws;

import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** Gathers the properties. A class that is listed here runs in the build and in {@code fuzz}, on every device. */
@Suite
@IncludeEngines("jqwik")
@SelectClasses({
    RegisterLaws.class,
    ConstructionLaws.class,
    LimitLaws.class,
    WaitLaws.class,
    VoltageLaws.class,
    SerialLaws.class,
    StreamLaws.class,
    ScanLaws.class,
    LaneLaws.class,
    PacketLaws.class,
    RuleLaws.class
})
public final class AllLaws {
    private AllLaws() {}
}
