package dev.frontdesk.booking.notifications.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.records.patients.ContactBy;
import dev.frontdesk.booking.records.patients.ContactChoice;
import dev.frontdesk.booking.records.patients.PatientDetails;
import dev.frontdesk.booking.records.patients.PatientEntry;
import dev.frontdesk.booking.records.patients.PatientRegister;
import dev.frontdesk.booking.schedule.copy.ScheduleLookup;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class FeedTurnsTest {
  @Inject World world;
  @Inject PatientRegister patients;
  @Inject ScheduleLookup schedule;
  @Inject EventPublisher publisher;

  @Test
  void anEventDoesNotWaitBehindAnotherClinicsImport() {
    TestClinic busy = world.clinic();
    TestClinic other = world.clinic();
    publishAll();
    PatientDetails person =
        new PatientDetails(PersonName.whole("Pat Patient"), null, null, null, null);
    Transactions.run(
        () ->
            patients.addAll(
                schedule.clinic(busy.id),
                Stream.generate(UUID::randomUUID)
                    .limit(1100)
                    .collect(
                        Collectors.toMap(
                            id -> id,
                            id ->
                                new PatientEntry(
                                    person, new ContactChoice(ContactBy.EMAIL, null), null))),
                Actor.SYSTEM));
    other.patient();

    assertThat(other.staff.get(Paths.EVENTS).each("eventType")).containsExactly("patient.created");
    assertThat(publisher.publish()).as("whether the import still has events waiting").isTrue();
    publishAll();
  }

  private void publishAll() {
    boolean more = true;
    while (more) {
      more = publisher.publish();
    }
  }
}
