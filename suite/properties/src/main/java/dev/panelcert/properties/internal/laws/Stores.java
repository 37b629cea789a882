package dev.panelcert.properties.internal.laws;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.lifecycle.Lifespan;
import net.jqwik.engine.execution.lifecycle.ScopedStore;
import net.jqwik.engine.execution.lifecycle.StoreRepository;
import org.junit.platform.engine.TestDescriptor;

/**
 * Lets threads run jqwik side by side. It keeps its stores in one unguarded map, in which two launches of one property
 * also have the same key. This takes that map's place, and gives each launch a map of its own.
 */
final class Stores extends StoreRepository {
    private static boolean installed;

    private final Map<TestDescriptor, StoreRepository> launches = Collections.synchronizedMap(new IdentityHashMap<>());

    /** jqwik has no hook for this. Its version is pinned, and another that lacks the field fails here, not later. */
    static synchronized void install() {
        if (installed) {
            return;
        }
        try {
            java.lang.reflect.Field current = StoreRepository.class.getDeclaredField("current");
            current.setAccessible(true);
            current.set(null, new Stores());
            installed = true;
        } catch (ReflectiveOperationException changed) {
            throw new IllegalStateException("this jqwik is not the version that panelcert was built for", changed);
        }
    }

    /** By the root of the launch, not by thread, as jqwik shrinks on a thread of its own. */
    private StoreRepository of(TestDescriptor test) {
        return launches.computeIfAbsent(root(test), root -> new StoreRepository());
    }

    private static TestDescriptor root(TestDescriptor test) {
        return test.getParent().map(Stores::root).orElse(test);
    }

    @Override
    public <T> ScopedStore<T> create(TestDescriptor scope, Object id, Lifespan lifespan, Supplier<? extends T> first) {
        return of(scope).create(scope, id, lifespan, first);
    }

    @Override
    public <T> Optional<ScopedStore<T>> get(TestDescriptor retriever, Object id) {
        return of(retriever).get(retriever, id);
    }

    @Override
    public void finishTry(TestDescriptor scope) {
        of(scope).finishTry(scope);
    }

    @Override
    public void finishProperty(TestDescriptor scope) {
        of(scope).finishProperty(scope);
    }

    @Override
    public void finishScope(TestDescriptor scope) {
        StoreRepository stores = of(scope);
        stores.finishScope(scope);
        if (stores.size() == 0) {
            launches.remove(root(scope));
        }
    }
}
