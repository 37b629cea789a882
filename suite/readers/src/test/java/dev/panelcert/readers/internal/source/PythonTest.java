package dev.panelcert.readers.internal.source;

import static dev.panelcert.readers.internal.source.Reading.events;
import static dev.panelcert.readers.internal.source.Reading.lines;
import static dev.panelcert.readers.internal.source.Reading.reasons;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelcert.readers.internal.Sequence;
import dev.panelcert.spec.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PythonTest {
    private static Sequence python(String source) {
        List<Sequence> found = SourceReader.read(Path.of("panel.py"), source, null, Map.of());
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "INIT = (\n b'\\xa1\\x02\\x124'  # it's /* not C\n b\"\\x11\\x80\\x78\"\n b'\\x29\\0'\n)",
                "INIT = bytearray(b'\\xa1\\x02\\x12\\x34' + b'\\x11\\x80x)\\x00')",
                "INIT = bytes((\n 0xA1, 2, 0x12, 0x34,\n 0x11, 0x80, 1_20,\n 0x29, 0,\n))",
                "# if so\nKEY = const(0xA1)\nINIT = [(KEY, b'\\x12\\x34', 0), (0x11, None, 120), (0x29, b'', 0)]",
                "INIT = [(0xA1, [0x12, 0x34], 0), (0x11, [], 120), (0x29, [], 0)]",
                "class Panel:\n  '''Doc\n  '''\n  def __init__(self):\n    self.steps = [[0xA1, 0x12, 0x34], [0x11], delay(120), [0x29]]",
                "from chips import SLPOUT\nbase.extend('A-1', pins={'r': [1, 2]}, initsequence=((0xA1, 0x12, 0x34), (SLPOUT,), delay(120), (0x29,)))",
                "words = [0x0A1, 0x112, 0x134, 0x011, -1, 0x029]\nfor w in words:\n  if w == -1:\n    time.sleep(0.12)\n  else:\n    put(w)",
                "WAIT = 120\nwords = [0xA1, 0x112, 0x134, 0x11, 0, 0x29]\ndef go():\n\tfor w in words:\n\t\tif w == 0x0000: sleep(WAIT / 1000); continue\n\t\tput(w)",
                "words = [0xA1, 0x112, 0x134, 0x11, 0, 0x29]\nfor i in range(len(words)):\n w = words[i]\n"
                        + " if i == 0x29: sleep(1)\n if w == 0:\n  print('wait')\n  sleep(.12)\n  continue\n put(w)",
            })
    void readsListsTuplesAndBytes(String source) {
        assertThat(events(python(source))).isEqualTo("A1 12 34; 11; 120000us; 29");
    }

    @Test
    void aModelKeepsItsNameAndLines() {
        Sequence sequence = python("""
                \"""A panel.
                \"""
                DriverChip(
                    "AB-12",
                    initsequence=(
                        (0xA1, 1, 2),
                        (0xA2, LEVEL),
                        (0xA3,),
                        (0xA4, 3),
                    ),
                )
                """);
        assertThat(sequence.answersTo("AB-12")).isTrue();
        assertThat(sequence.answersTo("initsequence")).isTrue();
        assertThat(events(sequence)).isEqualTo("A1 01 02; A2 ?; A3; A4 03");
        assertThat(lines(sequence)).containsExactly(6, 7, 8, 9);
        assertThat(reasons(sequence)).contains("-D LEVEL=");
    }

    @Test
    void aListThatGrowsIsSaidTo() {
        assertThat(python("INIT = [(0xA1, 1, 2), (0x11,), (0x29,)]\nINIT.append((0xA2, 1))")
                        .assumptions())
                .anyMatch(assumption -> assumption.contains("the code changes it"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x = [1,\n", "x = 'abc\n", "x = '''abc"})
    void aFileCutShortIsRefused(String source) {
        assertThatThrownBy(() -> python(source))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("never closed");
    }
}
