package dev.frontdesk.acceptance.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WaitlistCrashTest {
  private final TestClinic clinic = TestClinic.open();
  private final Resource doctor = clinic.doctor("10:00", "10:30");

  @Test
  void anOfferThatLapsesDuringACrashGoesToTheNextEntryOnce() {
    List<Replica> replicas = Frontdesk.system().replicas(Service.BOOKING);
    Resource visit = clinic.book(clinic.patient(), doctor, clinic.at("10:00"));
    List<Resource> entries = Stream.generate(this::join).limit(3).toList();

    List<RawAnswer> cancellations =
        RawRequest.atOnce(
            replicas.stream()
                .map(
                    replica ->
                        RawRequest.submitting(visit.form("cancel"), Map.of())
                            .as(clinic.staff())
                            .on(replica))
                .toList());
    assertThat(cancellations).extracting(RawAnswer::status).containsExactly(200, 200);
    assertThat(statuses(entries)).containsExactly("offered", "waiting", "waiting");
    UUID offer = UUID.fromString(entries.get(0).reload().follow("offer").id());

    try {
      replicas.forEach(replica -> replica.process().kill());
      letTimePass(offer);
    } finally {
      Frontdesk.reviveBooking();
    }

    TestClinic.eventually(
        () ->
            assertThat(
                    Frontdesk.count(
                        Service.BOOKING,
                        "select count(*) from booking where id = ? and status = 'EXPIRED'",
                        offer))
                .isOne());

    assertThat(statuses(entries)).containsExactly("waiting", "offered", "waiting");
    assertThat(
            Frontdesk.count(
                Service.BOOKING,
                "select count(*) from event where clinic_id = ? and event_type = 'booking.held'",
                UUID.fromString(clinic.id())))
        .isEqualTo(2);
  }

  private Resource join() {
    return clinic
        .staff()
        .home()
        .follow("waitlist")
        .submit(
            "create",
            Map.of(
                "patient",
                clinic.patient().id(),
                "doctor",
                doctor.id(),
                "from",
                clinic.day(),
                "to",
                clinic.day()));
  }

  /** These processes run on the real clock, so the offer is made older instead. */
  private static void letTimePass(UUID offer) {
    Frontdesk.count(
        Service.BOOKING,
        """
        with aged as (update reservation set expires_at = expires_at - interval '1 hour' where booking_id = ?)
        update booking set expires_at = expires_at - interval '1 hour' where id = ? returning 1
        """,
        offer,
        offer);
  }

  private static List<String> statuses(List<Resource> entries) {
    return entries.stream().map(entry -> entry.reload().text("status")).toList();
  }
}
