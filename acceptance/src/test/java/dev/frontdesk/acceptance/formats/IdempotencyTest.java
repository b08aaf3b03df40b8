package dev.frontdesk.acceptance.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.Service;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdempotencyTest {
  private static final TestClinic CLINIC = TestClinic.open();

  private final String key = UUID.randomUUID().toString();
  private final String name = Frontdesk.unique("Visit");
  private final Resource visitTypes = CLINIC.resource().follow("visit-types");

  @Test
  void aRepeatGetsWhatTheFirstRequestMadeHoweverItIsSpelled() {
    RawAnswer first = create(name).send();
    RawAnswer again =
        create(name)
            .header("Idempotency-Key", "\"" + key + "\"")
            .body("POST", BodyParser.FORM_ENCODED, ("minutes=20&name=" + name).getBytes(UTF_8))
            .send();

    assertThat(List.of(first.status(), again.status())).containsOnly(201);
    assertThat(again.header("Location")).isEqualTo(first.header("Location"));
    assertThat(timesMade()).isOne();
  }

  @Test
  void repeatsAtOnceMakeOne() {
    List<RawAnswer> answers =
        RawRequest.atOnce(Stream.generate(() -> create(name)).limit(8).toList());

    assertThat(answers)
        .filteredOn(answer -> answer.status() != 201)
        .allMatch(answer -> answer.code().equals("request-in-progress"));
    assertThat(timesMade()).isOne();
  }

  @Test
  void aRefusedRequestDoesNotUseUpItsKey() {
    assertThat(create(CLINIC.visitType().text("name")).send().code()).isEqualTo("already-exists");
    assertThat(create(name).send().status()).isEqualTo(201);
  }

  @Test
  void aKeyBelongsToOneCaller() {
    RawAnswer mine = create(name).send();
    RawAnswer theirs = create(name + " too").as(CLINIC.admin()).send();

    assertThat(theirs.status()).isEqualTo(201);
    assertThat(theirs.header("Location")).isNotEqualTo(mine.header("Location"));
  }

  @Test
  void theSameKeyWithAnotherStartIsRefused() {
    Resource doctor = CLINIC.doctor("09:00", "12:00");
    Resource patient = CLINIC.patient();
    Form form = CLINIC.staff().home().follow("start-booking").form(Question.FORM);
    Function<String, RawAnswer> book =
        time ->
            RawRequest.submitting(form, CLINIC.answers(patient, doctor, CLINIC.at(time)))
                .as(CLINIC.staff())
                .header("Idempotency-Key", key)
                .send();

    RawAnswer first = book.apply("09:00");
    RawAnswer again = book.apply("09:00");
    RawAnswer other = book.apply("10:00");

    assertThat(again.header("Location")).isNotEmpty().isEqualTo(first.header("Location"));
    assertThat(other.status()).isEqualTo(422);
    assertThat(other.code()).isEqualTo("idempotency-key-reused");
    assertThat(patient.follow("bookings").items()).hasSize(1);
  }

  @Test
  void aSecretIsShownAgainToARepeatButNotKeptInClear() {
    Form form = CLINIC.admin().home().follow("clients").form("create");
    Supplier<String> secret =
        () ->
            RawRequest.submitting(form, Map.of("name", name))
                .as(CLINIC.admin())
                .header("Idempotency-Key", key)
                .send()
                .json()
                .path("clientSecret")
                .asText();

    String first = secret.get();

    assertThat(secret.get()).isNotEmpty().isEqualTo(first);
    assertThat(
            Frontdesk.count(
                Service.IDENTITY,
                "select count(*) from idempotency_key k where strpos(k::text, ?) > 0 or"
                    + " strpos(k::text, ?) > 0",
                first,
                key))
        .isZero();
  }

  @Test
  void aKeyIsKeptForADay() {
    String id = create(name).send().json().path("id").asText();

    age(id, "23 hours 59 minutes");
    assertThat(create(name + " later").send().code()).isEqualTo("idempotency-key-reused");
    age(id, "1 minute");
    assertThat(create(name + " later").send().status()).isEqualTo(201);
  }

  @Test
  void aKeyThatIsTooLongIsRefused() {
    assertThat(create(name).header("Idempotency-Key", "k".repeat(256)).send().status())
        .isEqualTo(400);
    assertThat(timesMade()).isZero();
  }

  private static void age(String id, String interval) {
    String update =
        "with aged as (update idempotency_key set created_at = created_at - ?::interval where"
            + " resource_id = ?::uuid returning 1) select count(*) from aged";
    assertThat(Frontdesk.count(Service.SCHEDULING, update, interval, id)).isOne();
  }

  private RawRequest create(String called) {
    return RawRequest.submitting(
            visitTypes.form("create"),
            Json.object().put("name", called).put("minutes", 20).toString())
        .as(Frontdesk.operator())
        .header("Idempotency-Key", key);
  }

  private long timesMade() {
    return visitTypes.reload().items().filter(item -> item.text("name").equals(name)).count();
  }
}
