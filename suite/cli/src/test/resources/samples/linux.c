// NOTE
static int panel_prepare(struct drm_panel *panel)
{
    struct mipi_dsi_multi_context ctx = { .dsi = to_panel(panel)->dsi };
    mipi_dsi_dcs_write_seq_multi(&ctx, 0x3A, 0x60); // NOTE
    mipi_dsi_dcs_exit_sleep_mode_multi(&ctx);
    usleep_range(1000, 2000);
    mipi_dsi_dcs_set_display_on_multi(&ctx);
    return ctx.accum_err;
}
