package dev.frontdesk.acceptance.booking;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.client.Question;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.launcher.Replica;
import dev.frontdesk.launcher.Service;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What bookings were answered that staff sent at once, to the two booking processes in turn. */
record Race(List<RawAnswer> answers) {
  /** Fails if PostgreSQL had to break a deadlock meanwhile. */
  static Race of(TestClinic clinic, int runners, IntFunction<Map<String, String>> wish) {
    List<Replica> processes = Frontdesk.system().replicas(Service.BOOKING);
    assertThat(processes).hasSize(2);
    Form form = clinic.staff().home().follow("start-booking").form(Question.FORM);
    List<RawRequest> requests =
        IntStream.range(0, runners)
            .mapToObj(
                runner ->
                    RawRequest.submitting(form, wish.apply(runner))
                        .as(clinic.staff())
                        .on(processes.get(runner % 2)))
            .toList();
    long before = deadlocks();
    List<RawAnswer> answers = RawRequest.atOnce(requests);
    assertThat(deadlocks() - before).as("deadlocks").isZero();
    return new Race(answers);
  }

  /** The answers that booked, which must be so many. All others must be a 409 with this code. */
  List<RawAnswer> winners(int expected, String refusal) {
    assertThat(answers)
        .filteredOn(answer -> answer.status() != 201)
        .allSatisfy(
            loser ->
                assertThat(loser.status() + " " + loser.code())
                    .as(loser.body())
                    .isEqualTo("409 " + refusal));
    List<RawAnswer> winners = answers.stream().filter(answer -> answer.status() == 201).toList();
    assertThat(winners.size()).as("winners").isEqualTo(expected);
    return winners;
  }

  /**
   * Booking retries a deadlock, so no answer shows one. The log has it before the victim is told,
   * whereas {@code pg_stat_database} can be seconds late.
   */
  private static long deadlocks() {
    try (Stream<String> lines =
        Files.lines(Frontdesk.system().logFolder().resolve("postgres.log"), ISO_8859_1)) {
      return lines.filter(line -> line.contains("deadlock detected")).count();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
