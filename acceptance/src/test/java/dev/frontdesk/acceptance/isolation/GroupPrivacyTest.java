package dev.frontdesk.acceptance.isolation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.Format;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A seat in a group gives no view of the other seats. */
class GroupPrivacyTest {
  private static final List<Format> FORMATS =
      List.of(Format.HAL_FORMS, Format.HAL, Format.JSON_API, Format.HTML);

  private final TestClinic clinic = TestClinic.open();
  private final SharedVisits visits = SharedVisits.at(clinic);
  private final Resource doctor = clinic.doctor("09:00", "12:00");
  private final Resource fellow = clinic.patient(Map.of("name", Scene.MARK + " Fellow"));
  private final Resource fellowsSeat =
      visits.bookSeat(clinic.staff(), clinic.answers(fellow, doctor, clinic.at("10:00")));
  private final FrontdeskClient person = TestAccount.register().client();
  private final Resource seat = visits.bookSeat(person, clinic.answers(doctor, clinic.at("10:00")));
  private final Resource group = seat.follow("group");

  @Test
  void staffSeeWhoIsInItAndAPatientOnlyHowManySeatsAreLeft() {
    String[] secrets = {Scene.MARK, fellow.id(), fellowsSeat.id()};
    assertThat(RawRequest.to(group.url()).as(clinic.staff()).send().body()).contains(secrets);
    assertThat(group.text("seatsLeft")).isEqualTo("3");

    for (URI url : withinReach()) {
      for (Format format : FORMATS) {
        RawAnswer answer = RawRequest.to(url).as(person).accept(format.mediaType()).send();
        assertThat(answer.status()).as("%s as %s", url, format).isLessThan(500);
        assertThat(answer.headers().map() + answer.body())
            .as("%s as %s", url, format)
            .doesNotContain(secrets);
      }
    }
    assertThat(RawRequest.to(fellowsSeat.url()).as(person).send().status()).isEqualTo(404);
  }

  @Test
  void aPatientCannotCancelTheOthers() {
    RawRequest cancel =
        RawRequest.submitting(clinic.staff().get(group.url()).form("cancel"), Map.of());

    assertThat(cancel.as(person).send().status()).isEqualTo(403);
    seat.submit("cancel");

    assertThat(fellowsSeat.reload().text("status")).isEqualTo("booked");
  }

  /** The seat and the group, all that they link to, and each with each of its links embedded. */
  private List<URI> withinReach() {
    return Stream.of(seat, group)
        .flatMap(
            from ->
                from.document().links().entrySet().stream()
                    .flatMap(
                        related ->
                            Stream.concat(
                                related.getValue().all().stream()
                                    .map(link -> link.href().replaceAll("\\{[^}]*}", "")),
                                Stream.of(
                                    from.url() + "?embed=" + related.getKey(),
                                    from.url() + "?embed=item"))))
        .distinct()
        .map(URI::create)
        .toList();
  }
}
