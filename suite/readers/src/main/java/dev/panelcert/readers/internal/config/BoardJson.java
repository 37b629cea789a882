package dev.panelcert.readers.internal.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.panelcert.readers.internal.Input;
import dev.panelcert.readers.internal.ReadOptions;
import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.readers.internal.timing.Timing;
import dev.panelcert.spec.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A PlatformIO board: each array or string of compiler options in a JSON file. */
final class BoardJson {
    private BoardJson() {}

    static List<Sequence> read(String text, ReadOptions options) {
        Map<String, Flags> lists = new LinkedHashMap<>();
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
                .streamReadConstraints(
                        StreamReadConstraints.builder().maxNestingDepth(200).build())
                .build();
        try (JsonParser parser = factory.createParser(text)) {
            for (JsonToken token; (token = parser.nextToken()) != null; ) {
                if (token == JsonToken.VALUE_STRING && parser.getText().contains("-D")) {
                    JsonStreamContext place = parser.getParsingContext();
                    String path = (place.inArray() ? place.getParent() : place)
                            .pathAsPointer()
                            .toString();
                    lists.computeIfAbsent(path.replaceFirst("/", "").replace('/', '.'), name -> new Flags())
                            .add(parser.getText(), parser.currentTokenLocation().getLineNr());
                }
            }
        } catch (JsonProcessingException bad) {
            throw new BadInputException(
                    bad.getLocation() == null ? 0 : bad.getLocation().getLineNr(),
                    "this JSON cannot be read: " + bad.getOriginalMessage().split(" \\(", 2)[0]);
        } catch (IOException failure) {
            throw Input.unreadable(failure);
        }
        List<Sequence> found = new ArrayList<>();
        Flags.modes(lists, options).forEach((path, modes) -> found.addAll(Timing.within(path, modes)));
        return found;
    }
}
