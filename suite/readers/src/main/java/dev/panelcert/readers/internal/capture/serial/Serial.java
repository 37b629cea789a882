package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.readers.internal.capture.Log;
import dev.panelcert.readers.internal.capture.Protocol;
import dev.panelcert.readers.internal.capture.Role;
import dev.panelcert.readers.internal.capture.Wiring;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.BusSpec;
import dev.panelcert.spec.internal.DeviceSpec;
import dev.panelcert.spec.internal.RegisterMap;
import dev.panelcert.spec.internal.toml.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The command bus: SPI of 8, 9 or 16 bits, or I2C. They share their channels' names, so one protocol tells them apart. */
public final class Serial implements Protocol {
    private static final List<String> BUSES = List.of("spi8", "spi9", "spi16", "i2c");
    private static final String SELECTS = "cs csx csn csb ncs ss nss ssn ssel chipselect sce ce xcs";
    private static final String MOSIS = "mosi sdi sdai sda sdio din sdin si copi pico sdata";
    private static final Role SELECT = Role.of(SELECTS + " enable");
    private static final Role CLOCK = Role.of("sclk sck scl spiclk clk clock");
    private static final Role MOSI = Role.of(MOSIS + " data");
    private static final Role MISO = Role.of("miso sdo sdao dout so cipo poci");
    private static final Role DC = Role.of("dc dcx rs a0 cd dnc");
    private static final Role TWO_WAY = Role.of("sda sdio");
    private static final Role SCL = Role.of("scl sclk sck clk clock");
    private static final Role SDA = Role.of("sda mosi sdi data");
    private static final Role VIDEO = Role.of("hsync vsync hs vs de pclk dclk stb");

    @Override
    public List<Role> roles(@Nullable DeviceSpec device) {
        return List.of(SELECT, CLOCK, MOSI, MISO, DC, SCL, SDA);
    }

    @Override
    public List<String> buses() {
        return BUSES;
    }

    @Override
    public @Nullable Tap tap(Wiring wiring) {
        String asked = wiring.bus();
        if (asked != null && !BUSES.contains(asked)) {
            return null;
        }
        // Beside a video signal, "enable" and "data" belong to that.
        boolean video = wiring.has(VIDEO);
        Role select = video ? Role.of(SELECTS) : SELECT;
        Role mosi = video ? Role.of(MOSIS) : MOSI;
        if (!wiring.has(CLOCK) || !wiring.has(mosi)) {
            if (asked == null) {
                return null;
            }
            throw new BadInputException("no channel is known as the " + (wiring.has(CLOCK) ? "data" : "clock") + " of "
                    + asked + " among " + Wiring.list(wiring.waveform().channels()) + "; name them with --pins "
                    + (asked.equals("i2c") ? "scl=D0,sda=D1" : "cs=D0,clk=D1,mosi=D2"));
        }
        List<String> possible = asked != null ? List.of(asked) : kinds(wiring.device());
        if (possible.equals(List.of("i2c")) && wiring.has(SCL) && wiring.has(SDA)) {
            return i2c(wiring, wiring.claim(SCL), wiring.claim(SDA));
        }
        boolean twoWay = wiring.has(TWO_WAY);
        SpiLines lines = new SpiLines(
                wiring.claim(CLOCK),
                wiring.claim(mosi),
                wiring.claim(MISO),
                wiring.claim(select),
                asked == null || asked.equals("spi8") ? wiring.claim(DC) : 0,
                twoWay);
        Survey survey = new Survey(lines);
        wiring.peek(survey);
        String kind = asked != null ? asked : survey.looksLikeI2c() ? "i2c" : guess(wiring, lines, survey, possible);
        return kind.equals("i2c") ? i2c(wiring, lines.clock(), lines.mosi()) : spi(wiring, kind, lines, survey);
    }

    private static List<String> kinds(@Nullable DeviceSpec device) {
        return device == null
                ? BUSES
                : device.buses().stream()
                        .map(BusSpec::kind)
                        .filter(BUSES::contains)
                        .toList();
    }

    private static String guess(Wiring wiring, SpiLines lines, Survey survey, List<String> possible) {
        List<String> spi = possible.stream().filter(kind -> !kind.equals("i2c")).toList();
        DeviceSpec device = wiring.device();
        int nines = survey.ninesOverEights();
        if (lines.dc() != 0 && nines <= 0 && (spi.contains("spi8") || nines < 0) && !spi.equals(List.of("spi16"))) {
            return "spi8";
        }
        String only = onlySpi(device);
        if (only != null) {
            return only;
        }
        if (nines > 0 || (nines == 0 && device != null && spi.contains("spi9"))) {
            return "spi9";
        }
        if (nines < 0 && device != null && device.map().style() != RegisterMap.Style.COMMANDS) {
            return "spi16";
        }
        throw new BadInputException((nines < 0
                        ? "the SPI frames are whole bytes and no channel is data/command; name it with --pins dc=D3, or give"
                        : "cannot tell which bus this is; give")
                + " --bus " + String.join(" or ", possible.isEmpty() ? BUSES : possible));
    }

    private static void compareEdges(Log log, String kind, Survey survey, @Nullable DeviceSpec device) {
        BusSpec.Edge host = survey.samplesRising() ? BusSpec.Edge.RISING : BusSpec.Edge.FALLING;
        log.assume("the bus is " + kind + ", sampled on the " + Table.word(host) + " clock edge");
        for (BusSpec bus : device == null ? List.<BusSpec>of() : device.buses()) {
            if (!bus.kind().equals(kind) || bus.edge() == host) {
                continue;
            }
            if (bus.edge() == BusSpec.Edge.UNKNOWN) {
                log.assume("the chip is set to sample on that edge too");
            } else if (survey.firstTellingEdge() >= 0) {
                log.finding(
                        CaptureRule.CLOCK_EDGE,
                        survey.firstTellingEdge(),
                        () -> "the data changes near the " + Table.word(bus.edge())
                                + " clock edge, on which the chip samples (section " + bus.source()
                                + "), so it may get other bytes than those judged here; check the host's SPI mode");
            }
        }
    }

    private static Tap spi(Wiring wiring, String kind, SpiLines lines, Survey survey) {
        DeviceSpec device = wiring.device();
        if (kind.equals("spi16") && device != null && device.map().style() == RegisterMap.Style.COMMANDS) {
            throw new BadInputException("spi16 is read as a read bit, 7 address bits and data, which cannot carry the "
                    + device.name() + "'s commands; its description gives no other 16-bit frame, so give a trace");
        }
        boolean byFrame = kind.equals("spi8") && lines.dc() == 0;
        if (byFrame && !survey.isFramed()) {
            throw new BadInputException("spi8 needs a data/command channel or a chip select to tell commands from data;"
                    + " name it with --pins dc=D3");
        }
        return log -> {
            if (wiring.waveform().showsEdges()) {
                compareEdges(log, kind, survey, device);
            }
            if (byFrame) {
                log.assume("no channel is data/command, so the first byte of each frame is its command");
            }
            if (!survey.isFramed()) {
                log.assume("no chip select marks the frames, so words are counted from the first");
            }
            Link link = new Link(log, kind, wiring.device(), wiring.waveform());
            return new SpiDecoder(
                    kind.equals("spi16")
                            ? new RegisterFrames(link, lines, survey)
                            : new CommandFrames(link, lines, survey, kind.equals("spi9") ? 9 : 8));
        };
    }

    private static Tap i2c(Wiring wiring, long scl, long sda) {
        DeviceSpec device = wiring.device();
        int own = address(device);
        I2cSurvey survey = new I2cSurvey(scl, sda, own);
        wiring.peek(survey);
        return log -> new I2cDecoder(
                scl, sda, new I2cTransfers(new Link(log, "i2c", device, wiring.waveform()), own, survey));
    }

    /** The kind of SPI that the device has, if it has just one. */
    public static @Nullable String onlySpi(@Nullable DeviceSpec device) {
        List<String> spi =
                kinds(device).stream().filter(kind -> !kind.equals("i2c")).toList();
        return spi.size() == 1 ? spi.get(0) : null;
    }

    /** The device's I2C address, or -1. */
    public static int address(@Nullable DeviceSpec device) {
        return device == null
                ? -1
                : device.buses().stream().mapToInt(BusSpec::address).max().orElse(-1);
    }
}
