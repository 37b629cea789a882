package dev.panelcert.properties.internal;

import dev.panelcert.properties.internal.laws.EachRule;
import java.lang.reflect.Method;
import java.util.Locale;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * One property of the suite.
 *
 * @param id its method's name in lower case with hyphens, which results keep
 * @param claim what it says, as a sentence
 */
public record Law(String id, String area, String claim, Method method) {
    static Law of(TestPlan plan, TestIdentifier test) {
        Method method = ((MethodSource) test.getSource().orElseThrow()).getJavaMethod();
        String id = method.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
        return new Law(id, plan.getParent(test).orElseThrow().getDisplayName(), test.getDisplayName(), method);
    }

    boolean isForEachRule() {
        return method.isAnnotationPresent(EachRule.class);
    }
}
