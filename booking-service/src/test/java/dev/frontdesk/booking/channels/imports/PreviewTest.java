package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PreviewTest extends AtAnImportDesk {
  private static final String FILE = "Wer;Seit\nAnn Secret;03/04/1990\nBob Secret;04/05/1991\n";
  private static final Map<String, String> COLUMNS = Map.of("Wer", "name", "Seit", "birthDate");

  @Inject TaskQueue queue;
  @Inject Sql sql;

  @Test
  void aFileWithUnknownHeadingsIsMendedAndImportedWithNoSecondUpload() {
    Reply unknown = preview(FILE);
    assertThat(unknown.json().at("/preview/columns/0/samples").toString())
        .isEqualTo("[\"Ann Secret\",\"Bob Secret\"]");

    Reply ambiguous =
        desk.finish(unknown.submit("start-import", Map.of("columns", COLUMNS)).expect(200));
    assertThat(cause(ambiguous, 0)).contains("dateOrder");
    assertThat(ambiguous.text("dryRun")).isEqualTo("true");

    Reply checked =
        counted(
            desk.finish(
                ambiguous.submit("start-import", Map.of("dateOrder", "mdy", "dryRun", true))),
            2,
            0,
            0);
    assertThat(checked.json().at("/preview/rows").findValuesAsText("birthDate"))
        .containsExactly("1990-03-04", "1991-04-05");
    assertThat(desk.stored(Paths.PATIENTS, "name")).isEmpty();

    Reply started = checked.submit("start-import").expect(200);
    checked.submit("start-import").expect(200);
    Reply done = counted(desk.finish(started), 2, 0, 0);

    assertThat(desk.stored(Paths.PATIENTS, "name", "birthDate"))
        .containsExactly("Ann Secret|1990-03-04", "Bob Secret|1991-04-05");
    assertGone(done);
  }

  @Test
  void aFormOfAnEarlierPreviewIsRefused() {
    Reply first = preview("name\nAnn\n");
    desk.finish(first.submit("start-import", Map.of("dryRun", true, "fillBlanks", true)));

    first.submit("start-import").expectProblem(412, "stale-version");
  }

  @Test
  void theFileAndItsSamplesGoWithinTheHour() {
    Reply task = preview(FILE);

    clinic.now("08:54");
    queue.deleteFilesThatHaveWaited();
    assertThat(task.again().forms()).contains("start-import");

    clinic.now("08:55");
    assertThat(task.again().json().toString()).doesNotContain("Secret");
    task.submit("start-import").expectProblem(409, "not-available");
    queue.deleteFilesThatHaveWaited();
    assertGone(task);
  }

  @Test
  void theyGoAtOnceWhenDiscarded() {
    assertGone(preview(FILE).submit("discard-file").expect(200));
  }

  @Test
  void anErasureEndsThePreviewsOfItsClinicAlsoOneThatIsQueued() {
    ImportDesk other = new ImportDesk(world.clinic(), worker);
    Reply elsewhere = other.run(Paths.PATIENTS, "?preview=true", FILE);
    Reply waiting = preview(FILE);
    Reply queued = desk.send(Paths.PATIENTS, "?preview=true", FILE);

    clinic.patient(Map.of("name", "Ann Secret")).as(clinic.admin).submit("erase").expect(200);

    assertGone(waiting);
    assertGone(desk.finish(queued));
    assertThat(elsewhere.again().forms()).contains("start-import");
  }

  @Test
  void aPlainDryRunKeepsNothing() {
    assertGone(desk.run(Paths.PATIENTS, "?dryRun=true", "name\nAnn Secret\n"));
  }

  @Test
  void previewsCountAgainstTheFilesThatMayWait() {
    List<Reply> previews =
        Stream.generate(() -> desk.send(Paths.PATIENTS, "?preview=true", "name\nAnn\n"))
            .limit(50)
            .toList();
    worker.work();
    desk.post(Paths.PATIENTS, "", "text/csv", "name\n").expectProblem(409, "not-available");

    previews.get(0).again().submit("discard-file").expect(200);

    counted(desk.patients("name\nAnn\n"), 1, 0, 0);
  }

  private Reply preview(String file) {
    return desk.run(Paths.PATIENTS, "?preview=true", file);
  }

  private void assertGone(Reply task) {
    UUID id = UUID.fromString(task.text("id"));
    assertThat(task.again().forms()).isEmpty();
    assertThat(
            sql.first(
                "select cast(t as text) from task t where id = ?", row -> row.getString(1), id))
        .get()
        .asString()
        .doesNotContain("Secret");
    assertThat(
            sql.list(
                "select 1 from kept_file where task_id = ? union all select 1 from task_file where"
                    + " task_id = ?",
                row -> row.getInt(1),
                id,
                id))
        .isEmpty();
  }
}
