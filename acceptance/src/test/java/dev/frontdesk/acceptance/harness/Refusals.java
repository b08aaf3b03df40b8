package dev.frontdesk.acceptance.harness;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontdesk.client.RefusedException;

/** Catches the refusal that a test expects. */
public final class Refusals {
  private Refusals() {}

  public static RefusedException of(Runnable request) {
    return assertThrows(RefusedException.class, request::run);
  }
}
