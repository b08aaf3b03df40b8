package dev.frontdesk.trials.drill;

import dev.frontdesk.client.Resource;
import dev.frontdesk.trials.trial.TrialSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks the database and the public feed after a drill: no visits overlap, and every acknowledged
 * booking is stored and has exactly one event.
 */
final class PromiseAudit {
  /** Asks the bookings themselves, and not the reservations, which the constraint guards. */
  private static final String OVERLAPS =
      """
      select id from (
        select id, starts_at, max(ends_at) over (partition by resource order by starts_at, id rows between unbounded preceding and 1 preceding) as busy_until
        from booking, unnest(array[doctor_id, patient_id]) resource
        where status not in ('CANCELLED', 'DECLINED', 'EXPIRED')) visits
      where starts_at < busy_until
      """;

  private static final String WITHOUT_ONE_EVENT =
      "select id from booking b where (select count(*) from event where booking_id = b.id and"
          + " event_type = 'booking.booked') <> 1";

  private final TrialSystem trial;
  private final Map<String, Integer> timesInFeed = new HashMap<>();
  private Resource feed;

  PromiseAudit(TrialSystem trial) {
    this.trial = trial;
    this.feed =
        trial
            .operator()
            .home()
            .follow(
                "events"); // No booking has been made yet, so this first page has nothing to count.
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
    report(findings, "overlap another", trial.column(OVERLAPS));
    report(
        findings, "do not have exactly one booking.booked event", trial.column(WITHOUT_ONE_EVENT));
    report(
        findings,
        "are not in the feed exactly once",
        stored.stream()
            .filter(booking -> timesInFeed.getOrDefault(booking.split(" ", 2)[0], 0) != 1)
            .toList());
    return findings;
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
