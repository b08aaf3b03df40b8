package dev.frontdesk.gateway.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The other colours are those of {@code frontdesk.css}. */
class ColourSchemeTest {
  @Test
  void anyColourKeepsLevelAaInBothSchemes() {
    List<String> faults = new ArrayList<>();
    // Each of the 4,096 colours that three hexadecimal digits can name.
    for (int digits = 0; digits < 0x1000; digits++) {
      int colour = ((digits & 0xf00) << 8 | (digits & 0xf0) << 4 | (digits & 0xf)) * 0x11;
      if (weakest(ColourScheme.light(colour), 0x55635f, 0xffffff, 0xf5f7f6) < 4.5
          || weakest(ColourScheme.dark(colour), 0xa3b1ad, 0x19211f, 0x101615, 0x06211e) < 4.5) {
        faults.add(Integer.toHexString(colour));
      }
    }

    assertThat(faults).isEmpty();
  }

  @Test
  void aColourThatIsReadableStaysAsItIs() {
    assertThat(ColourScheme.light(0x1f5fa8).accent()).isEqualTo(0x1f5fa8);
  }

  @Test
  void contrastIsMeasuredAsWcagSays() {
    assertThat(ColourScheme.contrast(0, 0xffffff)).isBetween(20.99, 21.01);
    assertThat(ColourScheme.contrast(0xffffff, 0x767676)).isBetween(4.53, 4.55);
  }

  private static double weakest(ColourScheme scheme, int softText, int... besideAccent) {
    double onTint =
        Math.min(
            ColourScheme.contrast(scheme.accent(), scheme.tint()),
            ColourScheme.contrast(softText, scheme.tint()));
    return IntStream.of(besideAccent)
        .mapToDouble(other -> ColourScheme.contrast(scheme.accent(), other))
        .reduce(onTint, Math::min);
  }
}
