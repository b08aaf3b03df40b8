package dev.frontdesk.hypermedia;

import java.util.List;

/**
 * The links or documents of one relation. Clients break when a relation flips between an object and
 * an array, so which one it is does not depend on the count.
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
