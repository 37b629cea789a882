package dev.panelcert.spec.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name = "init"           | name = "start"                | must be one of init, sleep
            name = "init"           | name = "wake"                 | another [[call]] describes wake
            name = "init"           | name = "wake"                 | one [[call]] must have name = "init"
            DBV = "level"           | DBW = "level"                 | no setting is named DBW
            DBV = "level"           | DBV = "bits"                  | brightness has no argument named bits
            DBV = "level"           | VIPF = "level"                | VIPF cannot hold 255
            SS = "x", GS = "y"      | SS = "x", GS = "x"            | nothing is set to the argument "y"
            SS = "x"                | NLA = "x"                     | NLA has 3 bits
            sets = { awake = 1 }    | sets = {}                     | either `sets`, or `not_judged`
            name = "wake"           | name = "init"                 | init may change anything
            "MAUNC"                 | "MAUNK"                       | no writable field is named MAUNK
            value = "sleep == 0"    | value = "VCI"                 | `value` is
            name = "display", value | name = "DBV", value           | DBV is already a setting
            fix = "send Sleep In    | fox = "send Sleep In          | unknown key `fox`
            """)
    void lintSaysWhatIsWrongAndWhere(String good, String bad, String message) {
        Map<String, byte[]> files = DeviceFiles.bundled("gc9503v");
        String name = "spec/devices/gc9503v/calls.toml";
        files.put(name, new String(files.get(name), UTF_8).replace(good, bad).getBytes(UTF_8));
        assertThat(DeviceReader.lint("gc9503v", files))
                .anyMatch(problem -> problem.file().equals(name)
                        && problem.line() > 0
                        && problem.toString().contains(message));
    }
}
