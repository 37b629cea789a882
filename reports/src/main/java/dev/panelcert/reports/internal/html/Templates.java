package dev.panelcert.reports.internal.html;

import dev.panelcert.spec.internal.Bundled;
import freemarker.ext.beans.BeansWrapper.MethodAppearanceDecision;
import freemarker.ext.beans.BeansWrapper.MethodAppearanceDecisionInput;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapperBuilder;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.beans.IntrospectionException;
import java.beans.PropertyDescriptor;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.util.Locale;
import java.util.Map;

/**
 * Fills the FreeMarker templates that lie in this package's resources. A {@code .ftlh} template escapes every value.
 * {@code page.ftlh} is the frame of a page: it holds {@code style.css}, and forbids loading anything from outside.
 */
public final class Templates {
    private static final Configuration FREEMARKER = configuration();

    private Templates() {}

    private static Configuration configuration() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(Templates.class, "");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setURLEscapingCharset("UTF-8");
        configuration.setLocale(Locale.US);
        configuration.setLocalizedLookup(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        configuration.setLogTemplateExceptions(false);
        DefaultObjectWrapperBuilder wrapper = new DefaultObjectWrapperBuilder(Configuration.VERSION_2_3_34);
        wrapper.setMethodAppearanceFineTuner(Templates::exposeRecords);
        configuration.setObjectWrapper(wrapper.build());
        return configuration;
    }

    /** FreeMarker does this itself only from a multi-release jar, which the shaded jar is not. */
    private static void exposeRecords(MethodAppearanceDecisionInput input, MethodAppearanceDecision decision) {
        Method method = input.getMethod();
        if (method.getDeclaringClass().isRecord()
                && method.getParameterCount() == 0
                && method.getReturnType() != void.class) {
            try {
                decision.setExposeAsProperty(new PropertyDescriptor(method.getName(), method, null));
                decision.setMethodInsteadOfPropertyValueBeforeCall(true);
            } catch (IntrospectionException notAGetter) {
                throw new IllegalStateException(notAGetter);
            }
        }
    }

    /** A file that lies beside the templates, as it is. */
    public static String resource(String name) {
        return Bundled.text(Templates.class, name);
    }

    /** A template sees the components of a public record as its properties. */
    public static String fill(String template, Map<String, ?> values) {
        StringWriter page = new StringWriter();
        try {
            FREEMARKER.getTemplate(template).process(values, page);
        } catch (IOException | TemplateException broken) {
            throw new IllegalStateException("the template " + template + " is broken: " + broken.getMessage(), broken);
        }
        return page.toString();
    }
}
