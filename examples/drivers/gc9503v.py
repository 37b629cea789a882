"""A GC9503V driver that conforms, and its whole adapter."""

import sys


class Driver:
    """The code under test. It knows nothing of panelcert."""

    def __init__(self, bus):
        self.bus = bus

    def init(self):
        self.bus.write(0x01)
        self.bus.sleep_ms(120)
        if self.bus.read(0xDB, 1) != b"\x95":
            raise OSError("not a GC9503V")
        self.wake()
        self.display(True)

    def sleep(self):
        self.bus.write(0x10)

    def wake(self):
        self.bus.write(0x11)
        self.bus.sleep_ms(5)

    def display(self, on):
        self.bus.write(0x29 if on else 0x28)

    def mirror(self, x, y):
        self.bus.write(0xB1, 0x10 | y << 1 | x)

    def brightness(self, level):
        self.bus.write(0x51, level)


protocol, sys.stdout = sys.stdout, sys.stderr  # the driver's own print() stays out of the protocol


def say(line):
    print(line, file=protocol)


def hear():
    protocol.flush()
    return sys.stdin.readline().split()


class FakeBus:
    refuse_in = 0  # writes until the one that fails

    def write(self, *frame):
        self.refuse_in -= 1
        if self.refuse_in == 0:
            say("refused")
            raise OSError("bus error")
        say("write " + bytes(frame).hex(" "))

    def read(self, address, count):
        say(f"request {address:02X} {count}")
        return bytes.fromhex(" ".join(hear()[1:]))

    def sleep_ms(self, ms):
        say(f"delay {ms}ms")


while words := hear():
    if words[0] == "hello":
        say("supports init sleep wake display mirror brightness bus-faults")
    elif words[0] == "start":
        bus = FakeBus()
        driver = Driver(bus)
        say("ok")
    elif words[0] == "fail":
        bus.refuse_in = int(words[1])
        say("ok")
    elif words[0] == "call":
        arguments = [int(word) if word.isdigit() else word == "on" for word in words[2:]]
        try:
            getattr(driver, words[1])(*arguments)
            say("ok")
        except OSError as error:
            say(f"error {error}")
        bus.refuse_in = 0
