package dev.frontdesk.hypermedia;

import java.util.List;

/**
 * What one relation holds. Clients break when a relation flips between one and many, so that is
 * fixed here and not by size.
 */
public record Related<T>(List<T> all, boolean many) {
  public Related {
    all = List.copyOf(all);
  }

  public static <T> Related<T> one(T value) {
    return new Related<>(List.of(value), false);
  }

  public static <T> Related<T> several(List<T> values) {
    return new Related<>(values, true);
  }
}
