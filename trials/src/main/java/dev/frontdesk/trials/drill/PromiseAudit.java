package dev.frontdesk.trials.drill;

import dev.frontdesk.client.Resource;
import dev.frontdesk.trials.trial.TrialSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the database and the public feed after a drill: each {@link DiaryRule} holds, and every
 * acknowledged booking is stored and is in the feed once. A series is acknowledged by its first
 * visit, and the rules require the others.
 */
final class PromiseAudit {
  private static final int LARGEST_PAGE = 200;

  private final TrialSystem trial;
  private final boolean expectsSharing;
  private final Map<String, Integer> timesInFeed = new HashMap<>();
  private Resource feed;

  /** Call it before any booking is made, so that the feed's first page has nothing to count. */
  PromiseAudit(TrialSystem trial, boolean expectsSharing) {
    this.trial = trial;
    this.expectsSharing = expectsSharing;
    this.feed = trial.operator().home().follow("events", Map.of("limit", LARGEST_PAGE));
  }

  /** What is wrong, if anything. */
  List<String> findings(Set<String> acknowledged) {
    Set<String> stored =
        Set.copyOf(
            trial.column(
                "select concat_ws(' ', id, doctor_id, cast(extract(epoch from starts_at) as"
                    + " bigint)) from booking where status = 'BOOKED'"));
    readFeedToItsEnd();
    List<String> findings = new ArrayList<>();
    report(
        findings,
        "were acknowledged and are lost",
        acknowledged.stream().filter(booking -> !stored.contains(booking)).toList());
    for (DiaryRule rule : DiaryRule.values()) {
      report(findings, rule.fault(), trial.column(rule.query()));
    }
    report(
        findings,
        "are not in the feed exactly once",
        stored.stream()
            .filter(booking -> timesInFeed.getOrDefault(booking.split(" ", 2)[0], 0) != 1)
            .toList());
    for (String column : List.of("room_ids", "group_id", "series_id")) {
      if (expectsSharing && trial.number("select count(" + column + ") from booking") == 0) {
        findings.add("No booking has " + column + ", so the rules about it checked nothing.");
      }
    }
    return findings;
  }

  /** What the rules about rooms, groups and series had to check. */
  String coverage() {
    return trial
        .column(
            "select format('%s visits: %s with rooms, %s groups and %s series', count(*),"
                + " count(room_ids), count(distinct group_id), count(distinct series_id)) from"
                + " booking")
        .get(0);
  }

  private void readFeedToItsEnd() {
    List<Resource> events;
    do {
      feed = feed.follow("next");
      events = feed.embedded("item");
      events.stream()
          .filter(event -> event.text("eventType").equals("booking.booked"))
          .forEach(event -> timesInFeed.merge(event.text("bookingId"), 1, Integer::sum));
    } while (!events.isEmpty());
  }

  private static void report(List<String> findings, String fault, List<String> bookings) {
    if (!bookings.isEmpty()) {
      findings.add(bookings.size() + " bookings " + fault + ", such as " + bookings.get(0) + ".");
    }
  }
}
