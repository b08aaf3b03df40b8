package dev.frontdesk.kit;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts a service. */
@QuarkusMain
public final class ServiceMain {
  private ServiceMain() {}

  public static void main(String... arguments) {
    // Quarkus answers an empty 400 to URLs that browsers send, so the kit checks them instead. The
    // switch is a system property that is read before any bean or setting exists.
    System.setProperty("vertx.disableURIValidation", "true");
    Quarkus.run(arguments);
  }
}
