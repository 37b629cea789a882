package dev.panelcert.properties.internal.laws;

import dev.panelcert.properties.internal.generate.Aims;
import dev.panelcert.properties.internal.generate.NotApplicable;
import java.util.List;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/** Gives a property its trial's seed and tries, ends it when the time is up, and turns one that checked nothing into a skip. */
public final class TrialHook implements AroundPropertyHook, AroundTryHook {
    @Override
    public TryExecutionResult aroundTry(TryLifecycleContext context, TryExecutor oneTry, List<Object> parameters) {
        Trial trial = ((Laws) context.testInstance()).trial;
        TryExecutionResult result = oneTry.execute(parameters);
        trial.falsified |= result.isFalsified();
        // A failure is shrunk even when the time is up.
        return result.isSatisfied() && !trial.falsified && trial.stop.getAsBoolean()
                ? TryExecutionResult.satisfied(true)
                : result;
    }

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        Trial trial = Trial.current();
        context.attributes().setSeed(Long.toString(trial.seed));
        context.attributes().setTries(trial.tries);
        context.attributes().setMaxDiscardRatio(trial.tries);
        context.attributes().setAfterFailure(AfterFailureMode.RANDOM_SEED);
        PropertyExecutionResult result = property.execute();
        trial.cases = result.countChecks();
        trial.exhausted = result.countTries() < trial.tries;
        for (Throwable cause = result.throwable().orElse(null); cause != null; cause = cause.getCause()) {
            if (cause instanceof NotApplicable) {
                trial.exhausted = true;
                return result.mapToAborted(cause);
            }
        }
        if (result.countTries() > 0 && result.countChecks() == 0) {
            return result.mapToAborted(
                    new NotApplicable("none of the " + result.countTries() + " generated cases met its premise"));
        }
        if (trial.rule != null
                && trial.focus == Aims.ANY
                && result.status() == PropertyExecutionResult.Status.SUCCESSFUL) {
            return RuleLaws.gap(trial, trial.rule).map(result::mapToFailed).orElse(result);
        }
        return result;
    }
}
