package dev.frontdesk.gateway.fhir.protocol;

import org.jspecify.annotations.Nullable;

/**
 * A code or an identifier in a search: {@code value}, or {@code system|value}.
 *
 * @param system null where any system will do
 */
public record Token(@Nullable String system, String value) {

  public static Token parse(String text) {
    String[] parts = text.split("\\|", 2);
    return parts.length == 1
        ? new Token(null, text)
        : new Token(parts[0].isEmpty() ? null : parts[0], parts[1]);
  }

  public boolean isIn(String wantedSystem) {
    return system == null || system.equals(wantedSystem);
  }
}
