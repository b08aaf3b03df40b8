package dev.frontdesk.gateway.frontdoor;

import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Turns any colour into the two that the stylesheet needs, for its light and its dark scheme. The
 * hue stays, and the colour gets as much darker or lighter as WCAG's level AA asks.
 *
 * @param accent for links and buttons
 * @param tint the pale ground on which the accent is also text
 */
record ColourScheme(int accent, int tint) {
  /** A little above AA's 4.5, since browsers round. */
  private static final double CONTRAST = 4.6;

  private static final int WHITE = 0xffffff;
  private static final int BLACK = 0;
  private static final int LIGHT_PAGE = 0xf5f7f6;
  private static final int DARK_CARD = 0x19211f;

  static ColourScheme light(int colour) {
    return towards(BLACK, colour, mix(WHITE, colour, 0.1), LIGHT_PAGE);
  }

  static ColourScheme dark(int colour) {
    return towards(WHITE, colour, mix(DARK_CARD, colour, 0.13), DARK_CARD);
  }

  String css() {
    return String.format(Locale.ROOT, "--accent: #%06x; --accent-tint: #%06x;", accent, tint);
  }

  static double contrast(int one, int other) {
    double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  private static ColourScheme towards(int extreme, int colour, int tint, int ground) {
    int accent =
        IntStream.rangeClosed(0, 100)
            .map(percent -> mix(colour, extreme, percent / 100.0))
            .filter(each -> Math.min(contrast(each, tint), contrast(each, ground)) >= CONTRAST)
            .findFirst()
            .orElse(extreme);
    return new ColourScheme(accent, tint);
  }

  private static int mix(int base, int added, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int)
                  Math.round(
                      ((base >> shift) & 0xff) * (1 - share) + ((added >> shift) & 0xff) * share)
              << shift;
    }
    return mixed;
  }

  private static double luminance(int colour) {
    return 0.2126 * linear(colour >> 16) + 0.7152 * linear(colour >> 8) + 0.0722 * linear(colour);
  }

  private static double linear(int channel) {
    double value = (channel & 0xff) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }
}
