package dev.frontdesk.booking.channels.imports;

import static dev.frontdesk.booking.channels.imports.ImportDesk.cause;
import static dev.frontdesk.booking.channels.imports.ImportDesk.counted;
import static dev.frontdesk.booking.channels.imports.ImportDesk.numbered;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.channels.tasks.TaskQueue;
import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ImportTaskTest extends AtAnImportDesk {
  private static final String FILE =
      numbered("reference,name", "R#,Pat #", 1200) + "R1,Someone Else\n";

  @Inject TaskQueue queue;

  @ParameterizedTest
  @ValueSource(strings = {"", "?dryRun=true"})
  void aTaskThatItsReplicaLeftIsFinishedByAnother(String query) {
    Reply task = desk.send(Paths.PATIENTS, query, FILE);
    assertThat(task.text("status")).isEqualTo("queued");
    ImportRun stalled = takeUp();
    assertThat(stalled.advance()).isTrue();

    assertThat(desk.finish(task).text("progressPercentage"))
        .as("while the claim holds")
        .isEqualTo("41");
    clinic.now("08:01");
    counted(desk.finish(task), 1200, 0, 1);
    assertThat(stalled.advance()).isFalse();
    assertThat(counted(task.again(), 1200, 0, 1).text("errorCount")).isEqualTo("1");
  }

  @Test
  void aReplicaThatWasOvertakenWritesNothing() {
    Reply task = desk.send(Paths.PATIENTS, "", FILE);
    ImportRun slow = takeUp();
    clinic.now("08:01");
    ImportRun quick = takeUp();

    assertThat(List.of(quick.advance(), slow.advance(), quick.advance(), quick.advance()))
        .containsExactly(true, false, true, false);
    counted(task.again(), 1200, 0, 1);
  }

  @Test
  void aClinicsNextFileWaitsAndAFileThatKeepsFailingGivesWay() {
    Reply first = desk.send(Paths.PATIENTS, "", FILE);
    Reply second = desk.send(Paths.PATIENTS, "", "name\nAnn\n");
    for (int minute = 1; minute <= 5; minute++) {
      assertThat(claim().map(Task::id)).contains(idOf(first));
      assertThat(claim()).isEmpty();
      clinic.now("08:0" + minute);
    }

    assertThat(cause(desk.finish(first), 0)).contains("failed 5 times");
    counted(desk.finish(second), 1, 0, 0);
  }

  @Test
  void everyErrorCanBeReached() {
    Reply task = counted(desk.patients(numbered("name,email", "Pat #,none", 130)), 0, 0, 130);
    Reply page = task.follow("all-errors");
    List<String> lines = new ArrayList<>(page.each("line"));
    while (page.document().link("next").isPresent()) {
      page = page.follow("next");
      lines.addAll(page.each("line"));
    }

    assertThat(task.json().path("errors").size()).isEqualTo(100);
    assertThat(lines).isEqualTo(IntStream.rangeClosed(2, 131).mapToObj(String::valueOf).toList());
    assertThat(page.follow("item").text("column")).isEqualTo("email");
  }

  @Test
  void aTaskIsOnlyItsClinics() {
    Reply task = desk.patients("name,email\nAnn,none\n");
    Reply errors = task.follow("all-errors");
    User stranger = world.clinic().staff;

    assertThat(clinic.admin.get(Paths.TASKS).each("id")).containsExactly(task.text("id"));
    assertThat(stranger.get(Paths.TASKS).each("id")).isEmpty();
    Stream.of(task, errors, errors.follow("item"))
        .forEach(each -> stranger.get(each.url()).expect(404));
  }

  @ParameterizedTest
  @ValueSource(strings = {"name,email\nAnn,none\n", "no header"})
  void theFileGoesWhenTheTaskEndsAndTheTaskAfterThirtyDays(String file) {
    Reply task = desk.send(Paths.PATIENTS, "", file);
    assertThat(Transactions.call(() -> queue.file(idOf(task)))).isPresent();
    desk.finish(task);
    assertThat(Transactions.call(() -> queue.file(idOf(task)))).isEmpty();

    clinic.now("2027-02-10T07:59");
    queue.forgetOldTasks();
    clinic.staff.get(task.url()).expect(200);
    clinic.now("2027-02-10T08:00");
    queue.forgetOldTasks();
    clinic.staff.get(task.url()).expect(404);
  }

  private ImportRun takeUp() {
    return worker.begin(claim().orElseThrow()).orElseThrow();
  }

  private static UUID idOf(Reply task) {
    return UUID.fromString(task.text("id"));
  }

  private Optional<Task> claim() {
    return Transactions.call(() -> queue.claim(Long.MAX_VALUE, List.of()));
  }
}
