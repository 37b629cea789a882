package dev.panelcert.reports.internal;

import dev.panelcert.model.internal.picture.Frame;
import dev.panelcert.spec.BadInputException;
import dev.panelcert.spec.internal.Picture;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Frames as PNG. It needs no display, font or temporary file. */
public final class Png {
    private Png() {}

    public static byte[] encode(Frame frame) {
        BufferedImage image = new BufferedImage(frame.width(), frame.height(), BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                image.setRGB(x, y, frame.at(x, y));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** The levels as they are stored, over black where they are transparent. Throws BadInputException. */
    public static Frame decode(InputStream png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(png)) {
            if (!reader.getOriginatingProvider().canDecodeInput(in)) {
                throw new BadInputException("it is not a PNG image; convert it to one");
            }
            reader.setInput(in, true, true);
            // The header alone tells, before any memory is taken.
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > Picture.LONGEST_SIDE) {
                throw new BadInputException("the image is " + reader.getWidth(0) + " x " + reader.getHeight(0)
                        + ", and a side may be " + Picture.LONGEST_SIDE + " at most; scale it to the panel's size");
            }
            BufferedImage image = reader.read(0);
            return new Frame(image.getWidth(), image.getHeight(), (x, y) -> overBlack(stored(image, x, y)));
        } catch (IOException damaged) {
            throw new BadInputException("it is not a whole PNG image; export it again");
        } finally {
            reader.dispose();
        }
    }

    /** Java takes grey for linear light and would brighten it, so grey is read from the samples. */
    private static int stored(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        if (image.getColorModel().getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return argb;
        }
        Raster raster = image.getRaster();
        int grey =
                raster.getSample(x, y, 0) * 255 / ((1 << image.getColorModel().getComponentSize(0)) - 1);
        return (argb & 0xFF000000) | (grey * 0x010101);
    }

    private static int overBlack(int argb) {
        int pixel = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            pixel |= ((((argb >> shift) & 0xFF) * (argb >>> 24) + 127) / 255) << shift;
        }
        return pixel;
    }
}
