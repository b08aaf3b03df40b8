package dev.frontdesk.acceptance.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RouteChanges;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ExcludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The booking journeys once more, while every mount keeps changing, as under {@code
 * --shuffle-urls}.
 */
@Suite
@SelectPackages("dev.frontdesk.acceptance.booking")
// These two keep their links for longer than links live here: across a restart, or a whole class.
@ExcludeClassNamePatterns({".*ConversationTest", ".*BadInputTest"})
public final class ShuffledJourneysTest {
  /** A link lives for at least one period, which must outlast the longest journey. */
  private static final int PERIOD_SECONDS = 30;

  private static final RouteChanges ROUTES = new RouteChanges();

  private ShuffledJourneysTest() {}

  @BeforeSuite
  static void shuffle() {
    ROUTES.apply(table -> table.put("shuffleSeconds", PERIOD_SECONDS));
    assertThat(Frontdesk.anonymous().home().link("clinics").href())
        .containsPattern("/x\\p{XDigit}{12}/");
  }

  @AfterSuite
  static void stop() {
    ROUTES.undo();
  }
}
