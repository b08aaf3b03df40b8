package dev.frontdesk.acceptance.upgrade;

import static dev.frontdesk.acceptance.harness.TestClinic.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.frontdesk.acceptance.harness.Command;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.StandaloneSuite;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.launcher.RunningSystem;
import dev.frontdesk.launcher.demo.Demo;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A release's data folder, under today's launcher and services. Whatever the date, it is as if the
 * release had been stopped five minutes ago.
 */
@ParameterizedClass
@MethodSource("dev.frontdesk.acceptance.upgrade.Release#all")
@Tag(StandaloneSuite.TAG)
record DataFolderUpgradeTest(Release release) {
  private static final Duration STOPPED_FOR = Duration.ofMinutes(5);

  private static Receiver receiver;
  private static RunningSystem system;
  private static Duration later;
  private static int releasedPort;
  private static JsonNode expected;
  private static ObjectNode holdings;
  private static FrontdeskClient anonymous;
  private static FrontdeskClient admin;

  @BeforeParameterizedClassInvocation
  static void upgrade(Release release) throws IOException, SQLException {
    String text = Files.readString(release.expected());
    JsonNode stored = Json.parse(text);
    String releasedUrl = stored.path("url").asText();
    String releasedReceiver = stored.path("receiver").asText();
    Instant stopped = Instant.parse(stored.path("stoppedAt").asText());
    releasedPort = URI.create(releasedUrl).getPort();
    later =
        Duration.ofSeconds(Duration.between(stopped, Instant.now()).minus(STOPPED_FOR).toSeconds());
    receiver = new Receiver(204);
    Path data = Frontdesk.newFolder("upgrade-" + release);
    RestoredFolder.make(
        data, release, later, dump -> dump.replace(releasedReceiver, receiver.url()));

    system = RunningSystem.start(FixtureMaker.settings(data));
    expected =
        Json.parse(
            text.replace(releasedReceiver, receiver.url())
                .replace(releasedUrl, system.url().toString()));
    anonymous = FrontdeskClient.at(system.url());
    admin = anonymous.signIn("admin", FixtureMaker.PASSWORD);
    holdings = Holdings.of(anonymous.signIn(Demo.OPERATOR, FixtureMaker.PASSWORD));
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    receiver.close();
    if (system != null) {
      system.close();
    }
  }

  @Test
  void everythingReadsAsItDid() {
    assertThat(expected.path("holdings").properties())
        .isNotEmpty()
        .allSatisfy(
            thing ->
                thing
                    .getValue()
                    .forEachEntry(
                        (field, value) ->
                            assertThat(
                                    moved(holdings.path(thing.getKey()).path(field), Duration.ZERO))
                                .as("%s of %s", field, thing.getValue())
                                .isEqualTo(moved(value, later))));
    assertThat(admin.get(url("merged")).text("reference")).isEqualTo("P1");
    assertThat(admin.get(url("finishedTask")).follow("all-errors").items()).hasSize(1);
  }

  @Test
  void theFolderKeepsItsLayoutAndItsRouteTableHolds() {
    assertThat(system.dataFolder().toFile().list())
        .containsAll(expected.path("folder").valueStream().map(JsonNode::asText).toList());
    assertThat(system.holdsDemo()).isFalse();

    String booking = url("booked").toString();
    RawAnswer byAlias =
        RawRequest.to(URI.create(booking.replace("/reception/", "/front/desk/"))).as(admin).send();
    assertThat(byAlias.document().self().href()).isEqualTo(booking);
    assertThat(byAlias.header("RateLimit-Policy")).contains("q=12345");
    assertThat(
            RawRequest.to(URI.create(booking.replace("/reception/", "/desk/")))
                .send()
                .header("Location"))
        .isEqualTo(booking);
  }

  @Test
  void keysSecretsAndRefreshTokensStillWork() {
    assertThat(FixtureMaker.signingKeys(anonymous)).containsAll(expected.path("keys"));
    FrontdeskClient client = anonymous.signInAsClient(text("clientId"), text("clientSecret"));
    assertThat(client.get(url("booked")).text("status")).isEqualTo("booked");
    assertThat(
            RawRequest.to(url("booked")).header("X-Access-Key", text("accessKey")).send().status())
        .isEqualTo(200);
    String refreshed = anonymous.tokenEndpoint().refresh(text("refreshToken")).accessToken();
    assertThat(anonymous.withToken(refreshed).home().follow("my-account").text("username"))
        .isEqualTo("admin");
    assertThat(Entries.addOnce(admin).path("id").asText()).isEqualTo(text("idempotent"));
  }

  @Test
  void theUrlsThatItGaveOutStillWork() {
    assertThat(expected.path("calendars"))
        .hasSize(2)
        .allSatisfy(
            url ->
                assertThat(RawRequest.to(URI.create(url.asText())).send().body())
                    .contains("BEGIN:VEVENT"));
    assertThat(anonymous.get(url("verification")).submit("verify").status()).isEqualTo(200);
    assertThat(
            anonymous
                .signIn("lena", FixtureMaker.PASSWORD)
                .get(url("invitation"))
                .submit("accept")
                .text("name"))
        .isEqualTo("Max Müller");
    assertThat(admin.get(url("cursor")).items().findFirst().orElseThrow().link("booking").href())
        .isEqualTo(text("booked"));
  }

  @Test
  void whatWasQueuedIsDone() {
    eventually(
        () -> assertThat(admin.get(url("queuedRequest")).text("status")).isEqualTo("booked"));
    eventually(
        () -> assertThat(admin.get(url("queuedTask")).text("status")).isEqualTo("completed"));
    assertThat(admin.get(url("queuedTask")).text("added")).isEqualTo("1");
    eventually(
        () ->
            assertThat(admin.get(url("cursor")).items().map(event -> event.json().toString()))
                .anyMatch(event -> event.contains(text("unpublished"))));
    MailFolder mail = new MailFolder(system.mailFolder().orElseThrow());
    eventually(
        () ->
            assertThat(mail.to(UnfinishedWork.WAITING_PATIENT))
                .anyMatch(letter -> letter.contains("cancelled")));
    eventually(
        () ->
            assertThat(receiver.deliveries)
                .map(Receiver.Delivery::id)
                .contains(text("undelivered")));
    assertThat(expected.path("webhookSecrets"))
        .hasSize(2)
        .allMatch(secret -> receiver.deliveries.get(0).isSignedWith(secret.asText()));
  }

  @Test
  void storedVisitsKeepTheirTimeAndNewOnesAreBookedBesideThem() {
    Resource stored = admin.get(url("booked"));
    Map<String, Object> sameTime =
        Map.of(
            "patient",
            "P2",
            "doctor",
            "zoe",
            "visitType",
            stored.follow("visit-type").id(),
            "slot",
            stored.text("start"),
            "override",
            true);
    Resource conversation = admin.home().follow("start-booking");

    assertThatThrownBy(() -> conversation.submit(Question.FORM, sameTime))
        .hasMessageContaining("slot-taken");
    assertThat(admin.get(url("held")).submit("confirm").text("status")).isEqualTo("booked");
    PresetDriver firstFreeTime = PresetDriver.orFirst(Map.of("patient", "P2", "doctor", "zoe"));
    eventually(
        () ->
            assertThatCode(() -> conversation.converse(firstFreeTime)).doesNotThrowAnyException());
  }

  @Test
  void theCommandLineIsStillSignedIn() throws IOException {
    Path config = Frontdesk.newFolder("upgrade-config");
    try (Stream<Path> files = Files.walk(release.config())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy =
            config.resolve(
                release
                    .config()
                    .relativize(file)
                    .toString()
                    .replace(
                        Integer.toString(releasedPort), Integer.toString(system.url().getPort())));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }

    Command browse =
        Command.run(
            Map.of("XDG_CONFIG_HOME", config.toString()),
            "browse",
            "my-account",
            "--json",
            "--url",
            system.url().toString());

    assertThat(browse.exitCode()).as("%s", browse).isZero();
    assertThat(Json.parse(browse.out()).path("username").asText()).isEqualTo("lena");
  }

  /** A time near the release's own as an instant, since moving it may change its offset. */
  private static JsonNode moved(JsonNode value, Duration by) {
    if (!value.asText().matches("\\d{4}-\\d\\d-\\d\\dT.+")) {
      return value;
    }
    OffsetDateTime time = OffsetDateTime.parse(value.asText());
    return time.getYear() < RestoredFolder.FAR_AHEAD
        ? TextNode.valueOf(time.toInstant().plus(by).toString())
        : value;
  }

  private static String text(String name) {
    return expected.required(name).asText();
  }

  private static URI url(String name) {
    return URI.create(text(name));
  }
}
