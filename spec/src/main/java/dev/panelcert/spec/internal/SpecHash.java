package dev.panelcert.spec.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.TreeMap;

/** Names the data that a verdict rests on. */
public final class SpecHash {
    private static final String DSI = "/dev/panelcert/spec/protocols/dsi.toml";

    private SpecHash() {}

    /** The SHA-256 of the device's files, back to back in the order of their names, and then of its protocol's. */
    public static String of(DeviceSpec device) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new TreeMap<>(device.files()).values().forEach(digest::update);
            if (device.dsi() != null) {
                digest.update(Bundled.bytes(SpecHash.class, DSI));
            }
            return "sha256:" + HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException broken) {
            throw new IllegalStateException(broken);
        }
    }
}
