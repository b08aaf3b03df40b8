package dev.frontdesk.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.MailFolder;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Refusals;
import dev.frontdesk.acceptance.harness.RouteChanges;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.PresetDriver;
import dev.frontdesk.client.Question;
import dev.frontdesk.client.Resource;
import dev.frontdesk.launcher.Service;
import java.net.URI;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A clinic's own page, answer by answer. {@code front-door.test.js} has it in a browser. */
class ClinicPageTest {
  @RegisterExtension final RouteChanges routes = new RouteChanges();

  private final TestClinic clinic =
      TestClinic.withFrontDoor(
          Map.of("embedOrigins", "https://WWW.Bücher.example/, http://127.0.0.1:4711"));
  private final Resource doctor = clinic.doctor("09:00", "17:00", Map.of("reference", "dana"));
  private final Tab tab = new Tab();
  private final String address = Frontdesk.unique("new") + "@example.org";

  @Test
  void aFormerSlugGoesOnLeadingToTheClinicAndNoOtherCanHaveIt() {
    String former = clinic.resource().text("slug");
    String present =
        clinic
            .resource()
            .reload()
            .submit("update", Map.of("slug", former + "-New"))
            .link("booking-page")
            .href();

    for (String path : List.of(former, former.toUpperCase(Locale.ROOT) + "/")) {
      RawAnswer moved = tab.get(Frontdesk.url().resolve("/c/" + path + "?doctor=dana"));
      assertThat(moved.status()).isEqualTo(308);
      assertThat(moved.header("Location")).isEqualTo(present + "?doctor=dana").contains("-new");
    }
    assertThat(Refusals.of(() -> TestClinic.open(Map.of("slug", former), Map.of())).blamedFields())
        .containsExactly("slug");

    Resource signIn = clinic.resource().follow("sign-in-code");
    assertThat(
            clinic.resource().reload().submit("update", Map.of("slug", "")).hasLink("booking-page"))
        .isFalse();
    assertThat(tab.get(clinic.page()).status()).isEqualTo(404);
    assertThat(
            Refusals.of(() -> signIn.submit("send-code", Map.of("name", "Nina", "email", address)))
                .code())
        .isEqualTo("not-found");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slug | ../admin
          slug | müller
          colour | red
          privacyUrl | javascript:alert(1)
          website | www.example.org
          email | o..b@example.org
          language | fr
          embedOrigins | https://example.org/booking
          embedOrigins | https://*.example.org
          embedOrigins | https://example.org; script-src *
          """)
  void aBadSettingIsRefusedByName(String field, String value) {
    assertThat(
            Refusals.of(() -> clinic.resource().reload().submit("update", Map.of(field, value)))
                .blamedFields())
        .containsExactly(field);
  }

  @Test
  void aLogoIsServedAsWhatItsContentSaysAndHasALimit() {
    byte[] image = clinic.setLogo();
    RawRequest upload =
        RawRequest.to(URI.create(clinic.resource().form("set-logo").target())).as(clinic.admin());

    assertThat(upload.body("POST", "image/png", "<svg/>".getBytes(UTF_8)).send().status())
        .isEqualTo(422);
    assertThat(
            upload
                .body("POST", "image/png", Arrays.copyOf(image, (512 << 10) + 1))
                .send()
                .problem()
                .detail())
        .contains("512 KiB");
    assertThat(upload.body("POST", "image/webp", Arrays.copyOf(image, 512 << 10)).send().status())
        .isEqualTo(200);
    RawAnswer served =
        RawRequest.to(URI.create(clinic.resource().reload().link("logo").href())).send();
    assertThat(List.of(served.header("Content-Type"), served.header("X-Content-Type-Options")))
        .containsExactly("image/png", "nosniff");
    assertThat(clinic.resource().reload().submit("remove-logo").hasLink("logo")).isFalse();
  }

  @Test
  void itHidesWhatIsForStaffAndOutlivesStaleLinks() {
    Resource hidden = clinic.addVisitType(Map.of("name", "Back office", "staffOnly", true));
    clinic.addVisitType(Map.of("name", "Scan", "description", "<b>Ultrasound</b>"));

    assertThat(open("").body())
        .contains("Routine", "&lt;b&gt;Ultrasound")
        .doesNotContain("Back office", "Riverside");
    assertThat(clinic.staff().get(clinic.resource().url()).follow("visit-types").items())
        .hasSize(3);
    assertThat(open("visitType=routine&doctor=DANA&date=" + clinic.day()).body())
        .contains(">09:00<", doctor.text("name"));
    assertThat(open("visitType=" + hidden.id()).body())
        .contains("no longer offered")
        .doesNotContain("Back office");
    for (String query :
        List.of(
            "doctor=gone",
            "date=2026-02-30",
            "date=9999-01-01",
            "month=0001-01",
            "slot=soon",
            "slot=9999-01-01T09:00Z",
            "_view=code")) {
      assertThat(open("visitType=Routine&" + query).status()).as(query).isEqualTo(200);
    }
  }

  @Test
  void onlyTheFreeTimesCanBeFramedAndNeverWithASession() {
    Tab signedIn = Tab.signedIn(TestAccount.register());
    RawAnswer framed = signedIn.get(URI.create(clinic.page() + "?_view=embed&" + slot("10:00")));

    assertThat(framed.header("Content-Security-Policy"))
        .endsWith("frame-ancestors https://www.xn--bcher-kva.example http://127.0.0.1:4711");
    assertThat(framed.headers().firstValue("X-Frame-Options")).isEmpty();
    assertThat(framed.body()).doesNotContain("<form", "Sam person");
    assertThat(open(slot("10:00")).header("Content-Security-Policy"))
        .endsWith("frame-ancestors 'none'");
  }

  @Test
  void nothingIsKeptUntilTheCodeIsTypedAndNoRecordIsLinkedByItsAddress() {
    Resource known = clinic.patient(Map.of("name", "Nina New", "email", address));
    RawAnswer codePage = askForCode("10:00");
    assertThat(clinic.freeTimes(doctor)).contains("10:00");
    assertThat(
            Frontdesk.count(
                Service.IDENTITY, "select count(*) from account where email = ?", address))
        .isZero();
    assertThat(tab.submit(codePage, "enter-code", Map.of("code", "12345")).body())
        .contains("That code is not right");

    RawAnswer booked =
        tab.open(
            Tab.location(
                tab.submit(codePage, "enter-code", Map.of("code", MailFolder.code(address)))));

    assertThat(booked.body()).contains("The visit is booked.", "10:00");
    assertThat(known.reload().text("hasAccount")).isEqualTo("false");
    assertThat(known.follow("possible-duplicates").items()).hasSize(1);
    assertThat(tab.open(Frontdesk.url()).body())
        .contains(clinic.resource().text("name"))
        .doesNotContain("Riverside");
  }

  @Test
  void aMissingAnswerKeepsTheCodeAndATakenTimeKeepsTheAnswers() {
    clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies?", "expected", true));
    RawAnswer codePage = askForCode("10:00");
    String code = MailFolder.code(address);
    assertThat(
            tab.submit(codePage, "enter-code", Map.of("code", code, "question.allergies", " "))
                .status())
        .isEqualTo(422);
    clinic.book(clinic.patient(), doctor, clinic.at("10:00"));

    RawAnswer taken =
        tab.submit(codePage, "enter-code", Map.of("code", code, "question.allergies", "Latex"));

    assertThat(taken.status()).isEqualTo(409);
    assertThat(taken.body())
        .contains("just been taken", ">Latex<", "10:30</label>", "09:30</label>");
    assertThat(new Tab().get(URI.create(clinic.page() + "?" + slot("10:00"))).body())
        .contains("no longer free", ">10:30<");
  }

  @Test
  void anotherNameThanTheAccountsIsAskedAboutAndAFamilyIsOffered() {
    tab.submit(
        askForCode("10:00"),
        "enter-code",
        Map.of("code", MailFolder.code(address), "phone", "07700 900123"));
    assertThat(
            clinic.staff().home().follow("patients").items().map(patient -> patient.text("phone")))
        .containsExactly("07700 900123");
    assertThat(open(slot("10:00")).body()).contains("You have booked a visit at this time already");
    Tab later = new Tab();
    RawAnswer codePage =
        later.open(
            Tab.location(
                later.submit(
                    later.open(URI.create(clinic.page() + "?" + slot("11:00"))),
                    "send-code",
                    Map.of("name", "Kim New", "email", address + "\u200b"))));

    RawAnswer whoFor =
        later.open(
            Tab.location(
                later.submit(codePage, "enter-code", Map.of("code", MailFolder.code(address)))));

    assertThat(whoFor.body()).contains("Who is the visit for?", "Me (Nina New)");
    assertThat(clinic.freeTimes(doctor)).contains("11:00");
    later.submit(whoFor, "create", Map.of("name", "Kim New"));
    assertThat(open(slot("12:00")).body()).contains("Who is the visit for?", "Kim New");
  }

  @Test
  void twoTabsOfOneBrowserEachBookForTheirOwnAddress() {
    RawAnswer first = askForCode("10:00");
    String other = "other-" + address;
    RawAnswer second =
        tab.open(
            Tab.location(
                tab.submit(
                    open(slot("11:00") + "&_view=sign-in"),
                    "send-code",
                    Map.of("name", "Quin Other", "email", other))));

    assertThat(
            tab.open(
                    Tab.location(
                        tab.submit(second, "enter-code", Map.of("code", MailFolder.code(other)))))
                .body())
        .contains("The visit is booked.", "Quin Other");
    assertThat(
            tab.open(
                    Tab.location(
                        tab.submit(first, "enter-code", Map.of("code", MailFolder.code(address)))))
                .body())
        .contains("The visit is booked.", "Nina New")
        .doesNotContain("Quin");
  }

  @Test
  void aFormWhoseAnswerWasLostDoesNotSayThatNothingWasBooked() {
    RawAnswer codePage = askForCode("10:00");
    Map<String, String> typed = Map.of("code", MailFolder.code(address));
    tab.copy().submit(codePage, "enter-code", typed);

    assertThat(tab.submit(codePage, "enter-code", typed).body())
        .contains("may well be booked")
        .doesNotContain("Nothing was saved");
  }

  @Test
  void aTypeThatIsWithdrawnMeanwhileIsSaidToBeAndTheCodeServesForAnother() {
    Resource other = clinic.addVisitType(Map.of());
    RawAnswer codePage = askForCode("10:00");
    Map<String, String> typed = Map.of("code", MailFolder.code(address));
    clinic.visitType().submit("update", Map.of("staffOnly", true));

    assertThat(tab.open(Tab.location(tab.submit(codePage, "enter-code", typed))).body())
        .contains("no longer offered");

    RawAnswer again = open("visitType=" + other.id() + "&slot=" + clinic.at("11:00").toInstant());
    assertThat(tab.open(Tab.location(tab.submit(again, "enter-code", typed))).body())
        .contains("The visit is booked.", "11:00");
  }

  @Test
  void aCodeWorksOnlyInTheBrowserThatAskedForIt() {
    RawAnswer elsewhere =
        new Tab()
            .submit(askForCode("10:00"), "enter-code", Map.of("code", MailFolder.code(address)));

    assertThat(elsewhere.body()).contains("Please ask for a new code");
    assertThat(elsewhere.headers().allValues("Set-Cookie")).isEmpty();
  }

  @Test
  void aProgramSignsInByCodeAndWhoeverRegisteredTheAddressSeesNothingOfIt() {
    TestAccount squatter = TestAccount.register();
    Resource planted =
        squatter
            .client()
            .home()
            .follow("patients")
            .submit(
                "create",
                Map.of(
                    "clinic",
                    clinic.id(),
                    "name",
                    "Nina New",
                    "email",
                    address,
                    "phone",
                    "+44 7700 900123",
                    "contactBy",
                    "both"));
    Resource sent =
        Frontdesk.anonymous()
            .get(clinic.resource().url())
            .follow("sign-in-code")
            .submit("send-code", Map.of("name", "Nina New", "email", squatter.email()));
    FrontdeskClient owner =
        Frontdesk.anonymous()
            .withToken(
                sent.submit("sign-in", Map.of("code", MailFolder.code(squatter.email())))
                    .text("access_token"));

    Resource booking =
        owner
            .home()
            .follow("start-booking")
            .submit(Question.FORM, clinic.answers(doctor, clinic.at("10:00")));

    assertThat(booking.text("patientName")).isEqualTo("Nina New");
    assertThat(RawRequest.to(booking.url()).as(squatter.client()).send().status()).isEqualTo(401);
    assertThat(owner.get(planted.url()).text("contactBy")).isEqualTo("email");
    assertThat(
            Frontdesk.count(
                Service.BOOKING,
                "select count(*) from patient where email = ? and email_source = 'UNLINKED'",
                address))
        .isOne();
  }

  @Test
  void aQueuedBookingKeepsItsAnswersAndTheQueueDoesNot() {
    clinic.ask(doctor, Map.of("key", "allergies", "prompt", "Allergies?"));
    FrontdeskClient person = TestAccount.register().client();
    Map<String, String> answers = clinic.answers(doctor, clinic.at("10:00"));
    answers.put("question.allergies", address);

    RawAnswer queued =
        RawRequest.submitting(person.home().follow("start-booking").form(Question.FORM), answers)
            .as(person)
            .header("Prefer", "respond-async")
            .send();

    assertThat(queued.status()).isEqualTo(202);
    assertThat(
            person
                .get(URI.create(queued.header("Location")))
                .converse(PresetDriver.of(Map.of()))
                .json()
                .path("answers")
                .path("allergies")
                .asText())
        .isEqualTo(address);
    assertThat(
            Frontdesk.count(
                Service.BOOKING,
                "select count(*) from booking_request where strpos(answers, ?) > 0",
                address))
        .isZero();
  }

  @Test
  void aQuestionIsCheckedAndItsChoicesMayHoldCommas() {
    Resource questions = clinic.resource().follow("questions");
    Resource question =
        questions.submit(
            "create",
            Map.of(
                "key",
                "payer",
                "prompt",
                "Who pays?",
                "kind",
                "choice",
                "choices",
                "Me\r\nInsurer, private"));

    assertThat(question.submit("update", Map.of("prompt", "Payer?")).json().path("choices"))
        .hasToString("[\"Me\",\"Insurer, private\"]");
    Map.of(
            "key",
            Map.of("key", "PAYER"),
            "choices",
            Map.of("key", "other", "kind", "choice", "choices", "One"),
            "visitTypes",
            Map.of("key", "other", "visitTypes", TestClinic.open().visitType().id()))
        .forEach(
            (field, values) -> {
              Map<String, String> form = new HashMap<>(values);
              form.put("prompt", "Why?");
              assertThat(Refusals.of(() -> questions.submit("create", form)).blamedFields())
                  .containsExactly(field);
            });
    assertThat(question.reload().submit("remove").items()).isEmpty();
  }

  @Test
  void aRouteTableThatUsesThePathKeepsIt() {
    routes.apply(
        table -> RouteChanges.route(table, Service.SCHEDULING).putArray("aliases").add("/c"));

    TestClinic.eventually(
        () -> assertThat(clinic.resource().reload().hasLink("booking-page")).isFalse());
    assertThat(
            RawRequest.to(Frontdesk.url().resolve("/c/clinics/" + clinic.id()))
                .send()
                .json()
                .path("id")
                .asText())
        .isEqualTo(clinic.id());
  }

  private RawAnswer askForCode(String time) {
    return tab.open(
        Tab.location(
            tab.submit(
                open(slot(time)), "send-code", Map.of("name", "Nina New", "email", address))));
  }

  private String slot(String time) {
    return "visitType=Routine&slot=" + clinic.at(time).toInstant();
  }

  private RawAnswer open(String query) {
    return tab.open(URI.create(clinic.page() + "?" + query));
  }
}
