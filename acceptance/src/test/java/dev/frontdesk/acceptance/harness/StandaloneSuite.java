package dev.frontdesk.acceptance.harness;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeEngines;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The tests that do not use the shared system. They run in a JVM of their own: after {@link
 * SharedSystemSuite}, or beside it with four cores or more.
 */
@Suite
@SelectPackages("dev.frontdesk.acceptance")
@ExcludeEngines("junit-platform-suite")
@IncludeTags(StandaloneSuite.TAG)
@ConfigurationParameter(
    key = "junit.jupiter.testclass.order.default",
    value = "org.junit.jupiter.api.ClassOrderer$ClassName")
public class StandaloneSuite {
  public static final String TAG = "standalone";

  private static volatile boolean running;

  @BeforeSuite
  static void begin() {
    running = true;
  }

  @AfterSuite
  static void end() {
    running = false;
  }

  static boolean isRunning() {
    return running;
  }
}
