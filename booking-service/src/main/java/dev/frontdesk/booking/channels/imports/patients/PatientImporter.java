package dev.frontdesk.booking.channels.imports.patients;

import dev.frontdesk.booking.channels.imports.rows.Flags;
import dev.frontdesk.booking.channels.imports.rows.Importer;
import dev.frontdesk.booking.channels.imports.rows.RowReport;
import dev.frontdesk.booking.channels.tasks.ImportJob;
import dev.frontdesk.booking.channels.tasks.RowOutcome;
import dev.frontdesk.booking.channels.tasks.Task;
import dev.frontdesk.booking.support.spreadsheets.ColumnLayout;
import dev.frontdesk.booking.support.spreadsheets.DateOrderDetector;
import dev.frontdesk.booking.support.spreadsheets.DateParser;
import dev.frontdesk.booking.support.spreadsheets.Row;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Adds the patients that the clinic does not have yet. Of those that it has, it changes at most the
 * empty fields.
 */
@Singleton
public final class PatientImporter implements Importer {
  private static final int PIECE = 500;
  private static final ColumnLayout LAYOUT = new PatientLayout();

  private final PatientIndexFactory indexes;
  private final Clock clock;

  PatientImporter(PatientIndexFactory indexes, Clock clock) {
    this.indexes = indexes;
    this.clock = clock;
  }

  @Override
  public ColumnLayout layout() {
    return LAYOUT;
  }

  @Override
  public void noteDates(Row row, DateOrderDetector detector) {
    row.best(PersonColumns.BIRTH_DATE).ifPresent(date -> detector.note(date, row.line()));
  }

  @Override
  public int pieceSize() {
    return PIECE;
  }

  @Override
  public Pass begin(ImportJob job, DateParser dates) {
    PatientIndex index = indexes.newIndex();
    return new PatientPass(
        new PersonReader(dates), index, new PatientMatcher(index, job.fillBlanks()), clock);
  }

  private record PatientPass(
      PersonReader reader, PatientIndex index, PatientMatcher matcher, Clock clock)
      implements Pass {
    @Override
    public void take(Task task, List<RowReport> rows) {
      LocalDate today = LocalDate.ofInstant(clock.instant(), task.clinic().zone());
      readAll(task, rows)
          .forEach(
              (report, person) ->
                  report
                      .attempt(() -> Optional.of(place(task, report, person, today)))
                      .ifPresent(report::end));
      index.writeAdditions(task);
      index.writeFillings(task);
    }

    @Override
    public void recall(Task task, List<RowReport> rows) {
      readAll(task, rows)
          .forEach((report, person) -> report.attempt(() -> claimed(report, person)));
    }

    /** Reads the rows, and fetches the patients that they may be. */
    private Map<RowReport, Person> readAll(Task task, List<RowReport> rows) {
      Map<RowReport, Person> people = new LinkedHashMap<>();
      rows.forEach(
          report ->
              report.attempt(() -> read(report)).ifPresent(person -> people.put(report, person)));
      index.begin(
          task,
          people.entrySet().stream()
              .flatMap(
                  each ->
                      Stream.concat(
                          Stream.ofNullable(each.getValue().reference()),
                          each
                              .getKey()
                              .row()
                              .best(PersonColumns.ID)
                              .filter(id -> Values.asId(id).isPresent())
                              .stream())));
      index.seek(
          task,
          people.values().stream()
              .map(person -> new PatientMatchRepository.Sought(person.name(), person.birthDate())));
      return people;
    }

    private Optional<Person> read(RowReport report) {
      for (Row.Cell cell : report.row().all(PatientLayout.DECEASED)) {
        Optional<Boolean> deceased = Flags.read(cell.text());
        if (deceased.isEmpty()) {
          report.warn(PatientLayout.DECEASED, Messages.get("booking.import.deceased-unclear"));
        } else if (deceased.get()) {
          report.skip(PatientLayout.DECEASED, Messages.get("booking.import.deceased"));
          return Optional.empty();
        }
      }
      Person person = reader.read(report);
      report.showAs(person::values);
      return Optional.of(person);
    }

    private Optional<KnownPatient> claimed(RowReport report, Person person) {
      Optional<KnownPatient> known = matcher.match(report, person);
      known.flatMap(KnownPatient::storedId).ifPresent(report::noteMatch);
      known.ifPresent(patient -> matcher.claim(report.row(), person, patient));
      return known;
    }

    private RowOutcome.Result place(Task task, RowReport report, Person person, LocalDate today) {
      KnownPatient known = claimed(report, person).orElse(null);
      if (known == null) {
        person.entry().requireSound(task.clinic(), today);
        matcher.claim(report.row(), person, index.add(person));
        return RowOutcome.Result.ADDED;
      }
      if (!known.inUse()) {
        return RowOutcome.Result.UNCHANGED;
      }
      if (!PatientMatcher.isLike(known, person) || known.hasOtherContactsThan(person)) {
        report.warn(PatientLayout.NAME, Messages.get("booking.import.differs-from-record"));
      }
      // The row's reference may be a record's id, or another patient's by now.
      Person news =
          Optional.ofNullable(person.reference()).flatMap(index::withReference).isPresent()
              ? person.withReference(null)
              : person;
      if (!known.hasBlanksFor(news.entry()) || !PatientMatcher.isLike(known, person)) {
        return RowOutcome.Result.UNCHANGED;
      }
      if (!task.job().fillBlanks()) {
        report.warn(PatientLayout.NAME, Messages.get("booking.import.blanks-not-filled"));
        return RowOutcome.Result.UNCHANGED;
      }
      index.fill(known, news, today);
      return RowOutcome.Result.UPDATED;
    }
  }
}
