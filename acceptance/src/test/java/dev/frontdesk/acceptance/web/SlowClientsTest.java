package dev.frontdesk.acceptance.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawConnection;
import dev.frontdesk.acceptance.harness.RawConnections;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.Tab;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.FrontdeskClient;
import dev.frontdesk.client.Resource;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import dev.frontdesk.launcher.process.ChildProcess;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Clients that stall or fetch much, against the heap that is shipped. */
class SlowClientsTest {
  private static final int MEBIBYTE = 1 << 20;
  private static final int ROWS = 40_000;
  private static final int ROW_BYTES = 5_100;

  /** More than a process has threads, database connections or places in flight. */
  private static final int STALLED_FORMS = 300;

  private static final TestClinic LARGE = TestClinic.open();
  private static final Resource PATIENTS = LARGE.staff().home().follow("patients");
  private static final URI EXPORT = URI.create(PATIENTS.link("export").href());
  private static final URI IMPORT = URI.create(PATIENTS.form("import").target());

  @RegisterExtension final RawConnections connections = new RawConnections();

  /**
   * Long first names make a large file from few rows. No form would take them. The column has no
   * index, which would cost PostgreSQL most of a minute.
   */
  @BeforeAll
  static void fill() {
    execute(
        """
        with added as (
          insert into patient (id, version, clinic_id, name, first_name, last_name, search_text, own, erased)
          select gen_random_uuid(), 0, ?, 'First Last', repeat('n', ?), 'Last', '', false, false
          from generate_series(1, ?) returning 1)
        select count(*) from added
        """,
        UUID.fromString(LARGE.id()),
        ROW_BYTES,
        ROWS);
  }

  /** Other tests list every clinic's patients. */
  @AfterAll
  static void empty() {
    execute(
        "with gone as (delete from patient where clinic_id = ? returning 1) select count(*) from"
            + " gone",
        UUID.fromString(LARGE.id()));
  }

  @Test
  void stalledUploadsAndALargeDownloadLeaveEveryoneElseServed() throws IOException {
    Tab tab = Tab.signedIn(LARGE.account("staff"));
    List<String> api = List.of(RawConnection.bearer(LARGE.staff()), "Content-Type: text/csv");
    String length = "Content-Length: " + 20 * MEBIBYTE;
    String rows = "x".repeat(5 * MEBIBYTE);
    String form = Tab.upload(tab.formToken(), rows).substring(0, rows.length());
    List<RawConnection> signedIn = new ArrayList<>();
    for (int each = 0; each < 13; each++) {
      connections.begin("POST", IMPORT, List.of(length)).send(rows);
      connections
          .begin("POST", Frontdesk.url(), new Tab().headers(), Tab.UPLOAD, length)
          .send(form);
      signedIn.add(connections.begin("POST", IMPORT, api, length).send(rows));
      signedIn.add(connections.begin("POST", IMPORT, tab.headers(), Tab.UPLOAD, length).send(form));
    }
    URI register =
        URI.create(Frontdesk.anonymous().home().follow("register").form("register").target());
    String small = "Content-Length: 100";
    for (int each = 0; each < STALLED_FORMS; each++) {
      connections.begin("POST", register, List.of(small)).send("{");
      connections
          .begin(
              "POST",
              register,
              new Tab().headers(),
              small,
              "Content-Type: " + BodyParser.FORM_ENCODED)
          .send("a");
    }

    assertThat(RawConnections.held(Service.GATEWAY, "files")).isLessThanOrEqualTo(21 * MEBIBYTE);
    assertOthersAreServed();
    HttpResponse<InputStream> download = download(HttpClient.Version.HTTP_1_1, tab.headers());
    assertThat(download.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"patients.csv\"");
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(download.body(), UTF_8))) {
      assertThat(lines.lines().filter(line -> line.length() > ROW_BYTES).count()).isEqualTo(ROWS);
    }

    assertThat(signedIn.stream().map(upload -> upload.answer().status()))
        .contains(408)
        .isSubsetOf(408, 503);
    TestClinic.eventually(
        () ->
            assertThat(
                    RawConnections.held(Service.GATEWAY, "files")
                        + RawConnections.held(Service.BOOKING, "files"))
                .isZero());
    assertThat(Frontdesk.system().processes()).allMatch(ChildProcess::isReady);
  }

  @Test
  void downloadsThatNobodyReadsHoldNoThread() {
    Replica booking = Frontdesk.system().replicas(Service.BOOKING).get(0);
    URI export = Frontdesk.direct(booking, EXPORT);
    List<String> staff = List.of(RawConnection.bearer(LARGE.staff()));
    List<RawConnection> unread =
        Stream.generate(() -> connections.begin("GET", export, staff)).limit(50).toList();

    assertThat(unread.stream().map(download -> download.answer().status()))
        .contains(200)
        .isSubsetOf(200, 503);
    FrontdeskClient other = TestClinic.open().staff();
    URI own = URI.create(other.home().follow("patients").link("export").href());
    assertThat(RawRequest.to(own).as(other).on(booking).send().body()).contains("reference,name");

    connections.closeAll();
    TestClinic.eventually(
        () -> assertThat(RawConnections.held(Service.BOOKING, "answers")).isZero());
  }

  @Test
  void aDownloadThatBreaksDoesNotLookWhole() throws SQLException {
    List<String> browser = Tab.signedIn(LARGE.account("staff")).headers();
    InputStream old =
        connections.to(EXPORT).head("GET " + EXPORT.getPath() + " HTTP/1.0", browser).rest();
    List<InputStream> bodies =
        List.of(
            download(HttpClient.Version.HTTP_1_1, browser).body(),
            download(HttpClient.Version.HTTP_2, browser).body(),
            old);
    TestClinic.eventually(() -> assertThat(old).isNotEmpty());

    try (Connection database = Frontdesk.system().database(Service.BOOKING).connect();
        Statement statement = database.createStatement()) {
      statement.execute("alter table patient rename birth_date to born");
      try {
        for (InputStream body : bodies) {
          assertThatThrownBy(() -> body.transferTo(OutputStream.nullOutputStream()))
              .isInstanceOf(IOException.class)
              .isNotInstanceOf(SocketTimeoutException.class);
        }
      } finally {
        statement.execute("alter table patient rename born to birth_date");
      }
    }
  }

  private static void assertOthersAreServed() {
    TestClinic other = TestClinic.open();
    Resource booked =
        other.book(other.patient(), other.doctor("09:00", "10:00"), other.at("09:00"));
    assertThat(booked.status()).isEqualTo(201);
    Tab tab = Tab.signedIn(other.account("staff"));
    assertThat(tab.get(booked.url()).status()).isEqualTo(200);
    String file = Tab.upload(tab.formToken(), "name\nOtto Other\n" + " ".repeat(2 * MEBIBYTE));
    try (RawConnection upload =
        RawConnection.begin(
            "POST",
            IMPORT,
            Stream.concat(
                    tab.headers().stream(),
                    Stream.of(Tab.UPLOAD, "Content-Length: " + file.length()))
                .toList())) {
      assertThat(upload.send(file).answer().status()).isEqualTo(303);
    }
  }

  private static HttpResponse<InputStream> download(
      HttpClient.Version version, List<String> headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(EXPORT).timeout(Frontdesk.PATIENCE);
    headers.forEach(header -> request.headers(header.split(": ", 2)));
    HttpClient client = HttpClient.newBuilder().version(version).build();
    // A request with a session's cookies is too long to change the protocol, so a short one does
    // that.
    client
        .sendAsync(
            HttpRequest.newBuilder(Frontdesk.url()).build(), HttpResponse.BodyHandlers.discarding())
        .join();
    HttpResponse<InputStream> answer =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream()).join();
    assertThat(answer.statusCode()).isEqualTo(200);
    assertThat(answer.version()).isEqualTo(version);
    return answer;
  }

  private static void execute(String statement, Object... parameters) {
    assertThat(Frontdesk.count(Service.BOOKING, statement, parameters)).isEqualTo(ROWS);
  }
}
