package dev.frontdesk.gateway.views;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import java.util.Map;

/**
 * A QR code as a drawing, in which a module is one unit wide.
 *
 * @param size its side, with the quiet zone around it
 * @param path the dark modules, as an SVG path
 */
public record QrCode(int size, String path) {
  public static QrCode of(String link) {
    BitMatrix code;
    try {
      code =
          new QRCodeWriter()
              .encode(
                  link,
                  BarcodeFormat.QR_CODE,
                  0,
                  0,
                  Map.of(EncodeHintType.ERROR_CORRECTION, ErrorCorrectionLevel.M));
    } catch (WriterException e) {
      throw new IllegalStateException("The public URL is too long for a QR code", e);
    }
    StringBuilder path = new StringBuilder();
    for (int y = 0; y < code.getHeight(); y++) {
      for (int x = 0; x < code.getWidth(); x++) {
        if (code.get(x, y)) {
          path.append('M').append(x).append(' ').append(y).append("h1v1h-1z");
        }
      }
    }
    return new QrCode(code.getWidth(), path.toString());
  }

  /** A file to print. */
  public String svg() {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='1000' height='1000' viewBox='0 0 "
        + size
        + " "
        + size
        + "' shape-rendering='crispEdges'><rect width='100%' height='100%' fill='#fff'/><path d='"
        + path
        + "'/></svg>";
  }
}
