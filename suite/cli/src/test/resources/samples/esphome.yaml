# NOTE
substitutions:
  porch: "20"
display:
  - platform: st7701s # NOTE
    dimensions: {width: 480, height: 480}
    pclk_frequency: 16MHz
    hsync_front_porch: ${porch}
    hsync_back_porch: 10
    hsync_pulse_width: 10
    init_sequence:
      - [0x3A, 0x60]
      - [0x11]
      - delay 1ms
      - [0x29]
