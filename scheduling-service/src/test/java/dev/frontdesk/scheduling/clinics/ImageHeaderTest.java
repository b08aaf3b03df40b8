package dev.frontdesk.scheduling.clinics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontdesk.hypermedia.fields.InvalidValueException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageHeaderTest {
  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void theKindAndSizeAreReadFromTheContent(String kind) throws IOException {
    assertThat(ImageHeader.of(image(kind, 300, 70)))
        .isEqualTo(new ImageHeader("image/" + kind, 300, 70));
  }

  @Test
  void soAreThoseOfEachKindOfWebp() {
    ImageHeader expected = new ImageHeader("image/webp", 300, 70);

    assertThat(
            ImageHeader.of(webp("VP8 ").putShort(26, (short) 300).putShort(28, (short) 70).array()))
        .isEqualTo(expected);
    assertThat(ImageHeader.of(webp("VP8L").putInt(21, 299 | (69 << 14)).array()))
        .isEqualTo(expected);
    assertThat(ImageHeader.of(webp("VP8X").putInt(24, 299).putInt(27, 69).array()))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg"})
  void anImageThatIsCutShortAnywhereIsRefused(String kind) throws IOException {
    byte[] whole = image(kind, 20, 20);
    // A PNG's last four bytes are only a checksum.
    for (int length = 0; length < whole.length - 4; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> ImageHeader.of(cut))
          .as("%d bytes", length)
          .isInstanceOf(InvalidValueException.class);
    }
  }

  @Test
  void otherFilesAndHugePicturesAreRefusedByName() throws IOException {
    assertThat(refusal("<svg onload='alert(1)'/>".getBytes(UTF_8)))
        .contains("not a PNG, JPEG or WebP");
    assertThat(refusal(image("gif", 20, 20))).contains("not a PNG, JPEG or WebP");
    assertThat(refusal(image("png", 4001, 1))).contains("4000 pixels");
  }

  private static String refusal(byte[] file) {
    return assertThrows(InvalidValueException.class, () -> ImageHeader.of(file)).detail();
  }

  private static byte[] image(String kind, int width, int height) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), kind, file);
    return file.toByteArray();
  }

  private static ByteBuffer webp(String chunk) {
    return ByteBuffer.allocate(40)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(UTF_8))
        .putInt(32)
        .put(("WEBP" + chunk).getBytes(UTF_8));
  }
}
