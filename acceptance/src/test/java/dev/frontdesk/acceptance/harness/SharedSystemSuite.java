package dev.frontdesk.acceptance.harness;

import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * Every test that is not in {@link StandaloneSuite}. They share one system, so they run one at a
 * time and in a fixed order.
 */
@Suite
@SelectPackages("dev.frontdesk.acceptance")
@ExcludeTags(StandaloneSuite.TAG)
@ConfigurationParameter(
    key = "junit.jupiter.testclass.order.default",
    value = "org.junit.jupiter.api.ClassOrderer$ClassName")
class SharedSystemSuite {}
