package dev.frontdesk.gateway.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class QrCodeTest {
  private static final int SCALE = 4;

  @Test
  void theDrawingReadsAsTheLink() throws ReaderException {
    String link = "https://desk.example.org/c/riverside-surgery";
    QrCode code = QrCode.of(link);
    int side = code.size() * SCALE;
    int[] pixels = new int[side * side];
    Arrays.setAll(
        pixels,
        at ->
            code.path().contains("M" + at % side / SCALE + " " + at / side / SCALE + "h")
                ? 0
                : 0xffffff);

    BinaryBitmap picture =
        new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(side, side, pixels)));

    assertThat(new QRCodeReader().decode(picture).getText()).isEqualTo(link);
  }
}
