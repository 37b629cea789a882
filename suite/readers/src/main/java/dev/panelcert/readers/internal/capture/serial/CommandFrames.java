package dev.panelcert.readers.internal.capture.serial;

import dev.panelcert.model.Bytes;
import dev.panelcert.model.Event;
import dev.panelcert.readers.internal.capture.CaptureRule;
import dev.panelcert.spec.internal.Register;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** 9-bit SPI, and 8-bit SPI with a data/command pin: a command takes the data up to the next, across chip selects. */
final class CommandFrames extends SpiFrames {
    private static final int LONGEST_ANSWER = 8 * 1024;
    /** After this many times the length of a word, an open frame is at rest and was not cut. */
    private static final int REST = 100;

    private final @Nullable Register[] registers = new Register[256];
    private final BitSet answer = new BitSet();
    private final BitSet sent = new BitSet();
    private int answerBits;
    private int command = -1;
    private int wordsInFrame;
    private int answerWord;
    private long lastWord;
    private long wordLength;
    /** The longest that a parameter has come after chip select rose, in a host that sends a frame a word. */
    private long longestGap;

    CommandFrames(Link link, SpiLines lines, Survey survey, int width) {
        super(link, lines, survey, width);
        if (link.device != null) {
            for (Register register : link.device.map().registers()) {
                // Where pages share an address, a write is the safer guess.
                if (registers[register.address()] == null || register.writable()) {
                    registers[register.address()] = register;
                }
            }
        }
    }

    @Override
    void bit(long time, long levels) {
        if (reading) {
            answerBit(time, levels);
            return;
        }
        answerWord = answerWord << 1 | ((levels & lines.answer()) != 0 ? 1 : 0);
        if (!shift(time, (levels & lines.mosi()) != 0)) {
            return;
        }
        boolean isData = width == 9 ? word > 0xFF : lines.dc() != 0 ? (levels & lines.dc()) != 0 : wordsInFrame > 0;
        if (!isData) {
            flush();
            command = word;
            since = wordStart;
            Register register = registers[command];
            reading = register != null && register.readable() && !register.writable();
        } else if (command >= 0) {
            data.add(time, word);
            longestGap = wordsInFrame == 0 ? Math.max(longestGap, time - lastWord) : longestGap;
        } else {
            link.log.finding(
                    CaptureRule.NO_ADDRESS, wordStart, () -> "data comes with no command before it, and is not judged");
        }
        wordsInFrame++;
        wordLength = time - wordStart;
        lastWord = time;
    }

    private void answerBit(long time, long levels) {
        if (answerBits < LONGEST_ANSWER) {
            sent.set(answerBits, (levels & lines.mosi()) != 0);
            answer.set(answerBits++, (levels & lines.answer()) != 0);
        }
        int length = length();
        // With no chip select to end it, an answer has the register's length, after a dummy clock if it is long.
        if (!survey.isFramed() && answerBits >= 8 * length + (length > 1 ? 1 : 0)) {
            endAnswer(time);
        }
    }

    private int length() {
        Register register = command < 0 ? null : registers[command];
        return register == null ? 0 : register.parameters().size();
    }

    private void endAnswer(long time) {
        reading = false;
        if (width == 9 && answerBits % 9 == 0 && isAllData()) {
            for (int at = 0; at < answerBits; at += 9) {
                data.add(time, octet(sent, at + 1));
            }
            readCycle.clear();
        } else {
            int dummy = answerBits % 8;
            // With one byte, a ninth clock may be a dummy before it or a spare after it.
            boolean aligned = dummy == 0 || (dummy == 1 && answerBits > 9);
            for (int at = dummy; aligned && at < answerBits; at += 8) {
                data.add(time, octet(answer, at));
            }
            if (dummy > 1) {
                broken(time, dummy, "the answer is not judged");
            }
            give(new Event.Read(command, lines.believed(data.from(0))), readCycle);
        }
        answerBits = 0;
    }

    /** Whether the host sent parameters to a read-only register, and the chip sent nothing. */
    private boolean isAllData() {
        for (int at = 0; at < answerBits; at++) {
            if ((at % 9 == 0 && !sent.get(at)) || (lines.miso() != 0 && answer.get(at) != answer.get(0))) {
                return false;
            }
        }
        return true;
    }

    private static int octet(BitSet source, int from) {
        int value = 0;
        for (int at = from; at < from + 8; at++) {
            value = value << 1 | (source.get(at) ? 1 : 0);
        }
        return value;
    }

    @Override
    void deselect(long time, boolean whole) {
        if (reading) {
            endAnswer(time);
        } else if (bits == 8 && wordsInFrame == 1 && data.size() == 0 && command >= 0 && registers[command] == null) {
            give(new Event.Read(command, lines.believed(Bytes.of(answerWord & 0xFF))), readCycle);
        } else if (bits > 0) {
            broken(time, bits, "the chip drops that word");
        }
        bits = 0;
        wordsInFrame = 0;
    }

    @Override
    void end(long time, boolean selected) {
        long quiet = time - lastWord;
        boolean open = selected ? bits > 0 || quiet / REST < wordLength : quiet < longestGap;
        boolean lacking = reading ? answerBits < 8 * length() : data.size() < length();
        if (open && (lacking || bits > 0)) {
            cut(time, "ends");
        }
        if (open && lacking) {
            give(
                    reading
                            ? new Event.Read(command, Bytes.NONE)
                            : new Event.UnknownWrite(command, "the capture ends inside it"),
                    writeCycle);
        } else if (reading) {
            endAnswer(time);
        }
        reading = false;
        answerBits = 0;
        flush();
    }

    private void flush() {
        if (command >= 0) {
            give(new Event.Write(command, data.from(0)), writeCycle);
        }
    }

    private void give(Event event, Gauge cycle) {
        link.transfer(since, event, cycle, -1);
        data.clear();
        command = -1;
        since = Long.MAX_VALUE;
    }
}
