package dev.frontdesk.acceptance.harness;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ExcludeEngines;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The tests that do not use the shared system. With four cores or more, they run beside {@link
 * SharedSystemSuite}, in another JVM. Leave a test that makes much load out of this suite, because
 * it would starve the other.
 */
@Suite
@SelectPackages("dev.frontdesk.acceptance")
@ExcludeEngines("junit-platform-suite")
@IncludeTags(StandaloneSuite.TAG)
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
