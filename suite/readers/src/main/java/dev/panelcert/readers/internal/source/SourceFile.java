package dev.panelcert.readers.internal.source;

import dev.panelcert.readers.internal.source.preprocess.Preprocessor;
import dev.panelcert.readers.internal.source.syntax.Constants;
import dev.panelcert.readers.internal.source.syntax.Outline;
import dev.panelcert.spec.Device;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file after preprocessing, as the readers of tables, calls and timing see it.
 *
 * @param device the chip it will be judged against, if that is known
 * @param python whether it was Python, and is seen here in C's spelling
 */
public record SourceFile(
        Preprocessor source,
        Outline outline,
        Constants constants,
        List<Initialiser> initialisers,
        @Nullable Device device,
        boolean python) {
    static SourceFile of(Preprocessor source, @Nullable Device device, boolean python) {
        Outline outline = Outline.of(source.tokens());
        return new SourceFile(
                source, outline, new Constants(outline), Initialiser.all(source, outline), device, python);
    }
}
