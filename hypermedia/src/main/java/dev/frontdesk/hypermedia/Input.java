package dev.frontdesk.hypermedia;

import org.jspecify.annotations.Nullable;

/**
 * How a property is entered.
 *
 * @param type a HAL-FORMS input type, such as {@code text} or {@code hidden}
 * @param multiple whether it takes several values
 */
public record Input(
    String type,
    boolean multiple,
    @Nullable Integer maxLength,
    @Nullable Integer min,
    @Nullable Integer max) {
  public static final Input TEXT = of("text");
  public static final Input HIDDEN = of("hidden");

  public static Input of(String type) {
    return new Input(type, false, null, null, null);
  }

  public boolean hidden() {
    return type.equals(HIDDEN.type);
  }
}
