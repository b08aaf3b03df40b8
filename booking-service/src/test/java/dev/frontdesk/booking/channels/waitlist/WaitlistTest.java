package dev.frontdesk.booking.channels.waitlist;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.diary.bookings.HoldSweeper;
import dev.frontdesk.booking.harness.AtOnce;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class WaitlistTest {
  @Inject World world;
  @Inject HoldSweeper sweeper;
  TestClinic clinic;
  TestDoctor doctor;
  Reply ten;

  @BeforeEach
  void fillTheOnlyTime() {
    clinic = world.clinic();
    doctor = clinic.doctor("10:00", "10:30");
    ten = doctor.booked("10:00");
  }

  @Test
  void freedTimeGoesDownTheListAndIsNeverPublicInBetween() {
    Reply afternoons = join(Map.of("earliestTime", "12:00"));
    Reply ben = join(Map.of());
    Reply cara = join(Map.of());
    User stranger = world.account("Sam Stranger");

    ten.submit("cancel").expect(200);
    Reply bensOffer = ben.again().follow("offer");
    assertThat(clinic.timeOf(bensOffer.text("expiresAt"))).isEqualTo("08:30");
    assertThat(statuses(afternoons, ben, cara)).containsExactly("waiting", "offered", "waiting");
    assertThat(doctor.free()).isEmpty();

    clinic.now("08:30");
    doctor.book(stranger, "10:00").expectProblem(409, "slot-taken");
    assertThat(clinic.timeOf(cara.again().follow("offer").text("expiresAt"))).isEqualTo("09:00");
    clinic.now("08:31");
    assertThat(bensOffer.submit("confirm").status()).isEqualTo(412);

    clinic.now("09:00");
    assertThat(doctor.free()).containsExactly("10:00");
    assertThat(statuses(afternoons, ben, cara)).containsOnly("waiting");
  }

  @Test
  void anOfferThatIsConfirmedEndsTheWait() {
    Reply entry = join(Map.of());
    ten.submit("cancel");

    assertThat(entry.again().follow("offer").submit("confirm").text("status")).isEqualTo("booked");
    assertThat(statuses(entry)).containsExactly("booked");
  }

  @Test
  void anOfferThatIsCancelledOrLeftGoesOnAtOnce() {
    Reply first = join(Map.of());
    Reply second = join(Map.of());
    Reply third = join(Map.of());
    ten.submit("cancel");

    first.again().follow("offer").submit("cancel").expect(200);
    second.again().submit("leave").expect(200);

    assertThat(statuses(first, second, third)).containsExactly("waiting", "left", "offered");
  }

  @Test
  void aMoveAndAnExpiredHoldFreeTimeToo() {
    TestDoctor other = clinic.doctor("11:00", "12:00");
    other.book(world.account("Holly Holder"), "11:30", Map.of("hold", true)).expect(201);
    Reply forTen = join(Map.of());
    Reply forAnyone = join(Map.of("doctor", "any", "from", "2027-01-11T11:00"));

    ten.follow("reschedule")
        .submit("required-fields", Map.of("doctor", other.id, "slot", "2027-01-11T11:00"))
        .expect(200);
    clinic.now("08:10");
    sweeper.sweep();
    world.settle(clinic);

    assertThat(offered(forTen)).isEqualTo("10:00");
    assertThat(offered(forAnyone)).isEqualTo("11:30");
  }

  @Test
  void newHoursAreOfferedInOrderButUnchangedOnesAreNot() {
    doctor.works("09:00", "09:30", "10:00", "10:30");
    Reply first = join(Map.of());
    Reply second = join(Map.of());

    doctor.works("09:00", "09:30", "10:00", "10:30");
    assertThat(statuses(first, second)).containsOnly("waiting");
    doctor.works("09:00", "09:30", "10:00", "11:30");

    assertThat(List.of(offered(first), offered(second))).containsExactly("10:30", "11:00");
  }

  @Test
  void aPatientWhoIsBusyThenOrWantsOtherDatesIsSkipped() {
    Reply busy = join(Map.of());
    clinic.doctor("10:00", "10:30").book(busy.user(), "10:00").expect(201);
    Reply tomorrow = join(Map.of("from", "2027-01-12"));
    Reply today = join(Map.of("to", "2027-01-11"));

    ten.submit("cancel").expect(200);

    assertThat(statuses(busy, tomorrow, today)).containsExactly("waiting", "waiting", "offered");
  }

  @Test
  void twoDoctorsWhoFreeTimeAtOnceMakeOneOfferToAnEntry() throws Exception {
    Reply eleven = clinic.doctor("11:00", "11:30").booked("11:00");
    Reply first = join(Map.of("doctor", "any"));
    Reply second = join(Map.of("doctor", "any"));

    List<Reply> cancellations =
        AtOnce.run(List.of(() -> ten.submit("cancel"), () -> eleven.submit("cancel")));

    assertThat(cancellations).extracting(Reply::status).containsOnly(200);
    assertThat(List.of(offered(first), offered(second)))
        .containsExactlyInAnyOrder("10:00", "11:00");
  }

  @Test
  void anEntryExpiresWithItsLastDate() {
    Reply entry = join(Map.of("to", "2027-01-11"));

    clinic.now("2027-01-12T00:00");

    assertThat(clinic.staff.get(Paths.WAITLIST + "?status=expired").each("id"))
        .containsExactly(entry.text("id"));
    assertThat(statuses(entry)).containsExactly("expired");
  }

  private Reply join(Map<String, ?> wishes) {
    Map<String, Object> fields = new HashMap<>(Map.of("clinic", clinic.id, "doctor", doctor.id));
    fields.putAll(wishes);
    return world.account("Wendy Waiter").get(Paths.WAITLIST).submit("create", fields).expect(201);
  }

  private String offered(Reply entry) {
    return clinic.timeOf(entry.again().follow("offer").text("start"));
  }

  private static List<String> statuses(Reply... entries) {
    return Stream.of(entries).map(entry -> entry.again().text("status")).toList();
  }
}
