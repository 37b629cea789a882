# NOTE
timings = {
    "frequency": 16_000_000, # NOTE
    "width": 480, "height": 480,
    "hsync_pulse_width": 10, "hsync_front_porch": 20, "hsync_back_porch": 10,
}
