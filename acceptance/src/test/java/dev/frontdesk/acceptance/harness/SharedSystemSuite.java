package dev.frontdesk.acceptance.harness;

import dev.frontdesk.acceptance.routing.ShuffledJourneysTest;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Every test that is not in {@link StandaloneSuite}. They share one system, so they run one at a
 * time and in a fixed order. The shuffled journeys go last, when the machine is quiet, because each
 * must finish before its links expire.
 */
@Suite
@SelectClasses({SharedSystemSuite.ByName.class, ShuffledJourneysTest.class})
class SharedSystemSuite {
  @Suite
  @SelectPackages("dev.frontdesk.acceptance")
  @ExcludeTags(StandaloneSuite.TAG)
  @ExcludeClassNamePatterns(".*ShuffledJourneysTest")
  @ConfigurationParameter(
      key = "junit.jupiter.testclass.order.default",
      value = "org.junit.jupiter.api.ClassOrderer$ClassName")
  static class ByName {}
}
