package dev.frontdesk.booking.channels.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.support.contract.Paths;
import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sends files as a clinic's staff, and runs the worker in place of its timer. */
record ImportDesk(TestClinic clinic, ImportWorker worker) {
  Reply patients(String file) {
    return run(Paths.PATIENTS, "", file);
  }

  Reply bookings(String file) {
    return run(Paths.BOOKINGS, "", file);
  }

  Reply run(String collection, String query, String file) {
    return finish(send(collection, query, file));
  }

  /** Runs one of the files in the test resources. */
  Reply sample(String name) {
    try (InputStream file = ImportDesk.class.getResourceAsStream("/imports/" + name)) {
      return finish(
          post(
                  name.startsWith("patients") ? Paths.PATIENTS : Paths.BOOKINGS,
                  "",
                  "application/octet-stream",
                  file.readAllBytes())
              .expect(202));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Some fields of each of the clinic's patients or bookings, with bars between them. */
  List<String> stored(String collection, String... fields) {
    return clinic.staff.get(collection).document().embedded("item").stream()
        .map(
            item ->
                Stream.of(fields).map(field -> item.text(field).orElse("")).collect(joining("|")))
        .toList();
  }

  /** A query with one parameter whose value is JSON, written with single quotes. */
  static String query(String name, String json) {
    return "?" + name + "=" + URLEncoder.encode(json.replace('\'', '"'), UTF_8);
  }

  static List<String> warnings(Reply task) {
    return task.json().path("warnings").findValuesAsText("detail");
  }

  Reply finish(Reply task) {
    worker.work();
    return task.again();
  }

  Reply send(String collection, String query, String file) {
    return post(collection, query, "text/csv", file).expect(202);
  }

  Reply post(String collection, String query, String contentType, String body) {
    return post(collection, query, contentType, body.getBytes(UTF_8));
  }

  Reply post(String collection, String query, String contentType, byte[] body) {
    return new Reply(
        clinic.staff,
        request().contentType(contentType).body(body).post(target(collection) + query));
  }

  RequestSpecification request() {
    return RestAssured.given()
        .urlEncodingEnabled(false)
        .redirects()
        .follow(false)
        .header("Authorization", "Bearer " + clinic.staff.token());
  }

  String target(String collection) {
    return URI.create(clinic.staff.get(collection).form("import").target()).getPath();
  }

  String export(String url) {
    return new String(
        clinic
            .staff
            .send("GET", url, null, Map.of("Accept", "text/csv"))
            .expect(200)
            .http()
            .asByteArray(),
        UTF_8);
  }

  /** Checks that the task completed with these counts. */
  static Reply counted(Reply task, int added, int unchanged, int rejected) {
    assertThat(Stream.of("status", "added", "unchanged", "rejected").map(task::text))
        .as(task.json().path("errors").toString())
        .containsExactly("completed", "" + added, "" + unchanged, "" + rejected);
    return task;
  }

  /** Each error as its line and column. */
  static List<String> places(Reply task) {
    return task.json()
        .path("errors")
        .valueStream()
        .map(error -> error.path("line").asText() + " " + error.path("column").asText())
        .toList();
  }

  static String cause(Reply task, int index) {
    return task.json().path("errors").path(index).path("detail").asText();
  }

  static String numbered(String header, String row, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> row.replace("#", "" + number))
        .collect(joining("\n", header + "\n", "\n"));
  }
}
