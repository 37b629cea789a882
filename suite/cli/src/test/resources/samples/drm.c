/* NOTE */
static const struct drm_display_mode panel_mode = {
    .clock = 16000, // NOTE
    .hdisplay = 480, .hsync_start = 480 + 20, .hsync_end = 480 + 20 + 10, .htotal = 520,
    .vdisplay = 480, .vsync_start = 490, .vsync_end = 500, .vtotal = 510,
    .flags = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_NVSYNC,
};
