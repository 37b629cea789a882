"""NOTE"""
from micropython import const
SLPOUT = const(0x11)  # NOTE
INIT_CMDS = [
    (0xF0, b"\x55\xAA\x52\x08\x00", 0),
    (0x3A, bytes([6 << 4]), 0),
    (SLPOUT, None, 1),
    (0x29, None, 20),
]
INIT_SEQUENCE = bytes((
    b"\xf0\x05\x55\xaa\x52\x08\x00"  # NOTE
    b"\x3a\x01\x60"
    b"\x11\x80\x78"
    b"\x29\x00"
))
