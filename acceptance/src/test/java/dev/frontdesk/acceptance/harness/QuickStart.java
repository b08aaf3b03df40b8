package dev.frontdesk.acceptance.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Settings that make services start sooner. Tests wait on starts far more than on work. */
public final class QuickStart {
  /** Tests sign in thousands of times, so they set a low cost. */
  public static final String PASSWORD_COST = "FRONTDESK_IDENTITY_PASSWORD_MEMORY_KIB";

  /** These leave the heap's sizes as they are shipped, and have the JVM verify every class. */
  static final String JAVA_OPTIONS =
      "-XX:TieredStopAtLevel=1" + (hugePagesAreOnRequest() ? " -XX:+UseTransparentHugePages" : "");

  /**
   * For a system that lives for one test. It skips the verifying of classes, which the shared
   * system does, and begins with the heap that it would grow to.
   */
  public static final Map<String, String> VARIABLES =
      Map.of(
          "FRONTDESK_JAVA_OPTIONS",
          JAVA_OPTIONS + " -Xms128m -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote",
          PASSWORD_COST,
          "64");

  private QuickStart() {}

  /** Elsewhere the option does nothing, or puts a warning into each service's log. */
  private static boolean hugePagesAreOnRequest() {
    try {
      return Files.readString(Path.of("/sys/kernel/mm/transparent_hugepage/enabled"))
          .contains("[madvise]");
    } catch (IOException e) {
      return false;
    }
  }
}
