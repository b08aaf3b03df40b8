package dev.frontdesk.booking.channels.tasks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/**
 * One import. Its counts are committed with the rows that they count, so they also say where to go
 * on after a crash.
 */
@Entity
public class Task extends VersionedEntity implements PatientData {
  static final int ERRORS_SHOWN = 100;
  static final Duration KEPT_FOR = Duration.ofDays(30);

  /** How long a task is left to a replica that shows no progress. */
  private static final Duration CLAIM = Duration.ofSeconds(10);

  /** With the minute between two sweeps, this stays within an hour. */
  private static final Duration FILE_KEPT_FOR = Duration.ofMinutes(55);

  enum State implements Choice {
    QUEUED("booking.task.status.queued"),
    RUNNING("booking.task.status.running"),
    COMPLETED("booking.task.status.completed"),
    FAILED("booking.task.status.failed");

    private final String promptKey;

    State(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private ImportJob job;
  private @Nullable String actorId;
  private String actorName;

  @Enumerated(EnumType.STRING)
  private State status;

  private Instant createdAt;

  /** Only the query that claims tasks reads it. */
  @Column private @Nullable Instant claimedUntil;

  private @Nullable Instant finishedAt;
  private int attempts;
  private @Nullable Integer totalRows;
  private @Nullable String encoding;
  private String ignoredColumns = "";
  private @Nullable String readColumns;
  private @Nullable String warnings;

  /** What a preview shows of the file. Only this holds patients' details. */
  private @Nullable String samples;

  private @Nullable Instant keptUntil;
  private TaskCounts counts = TaskCounts.NONE;
  private int errorCount;

  @OneToMany(mappedBy = "task")
  @SQLRestriction("place < " + ERRORS_SHOWN)
  @OrderBy("place")
  private List<TaskError> firstErrors = new ArrayList<>();

  private @Nullable String language;

  protected Task() {}

  Task(UUID id, Clinic clinic, ImportJob job, Actor actor, Instant now) {
    super(id);
    this.clinic = clinic;
    createdAt = now;
    queue(job, actor);
  }

  /** Puts it in the queue, for the first time or after a preview. */
  final void queue(ImportJob asked, Actor actor) {
    job = asked;
    actorId = actor.id();
    actorName = actor.name();
    status = State.QUEUED;
    finishedAt = null;
    attempts = 0;
    language = Language.current().code();
    startOver();
  }

  /** What its errors are to be written in. */
  public Language language() {
    return Language.of(language).orElse(Language.ENGLISH);
  }

  /** Claims the task, and returns how many attempts in a row this makes. */
  int claim(Instant now) {
    status = State.RUNNING;
    extendClaim(now);
    attempts++;
    return attempts;
  }

  void extendClaim(Instant now) {
    claimedUntil = now.plus(CLAIM);
  }

  /** Notes what a first reading of the file found, before any row is counted. */
  void surveyed(Survey survey) {
    totalRows = survey.rows();
    encoding = survey.charset() == null ? null : survey.charset().name();
    readColumns = Json.objectOf(survey.columns()).toString();
    ignoredColumns =
        survey.columns().entrySet().stream()
            .filter(column -> column.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .collect(joining("\n"));
    warnings = TaskWarnings.with(null, survey.warnings());
    samples = job.preview() ? survey.samples().toString() : null;
  }

  void count(List<RowOutcome> rows, Instant now) {
    counts = counts.plus(rows);
    warnings =
        TaskWarnings.with(warnings, rows.stream().flatMap(row -> row.warnings().stream()).toList());
    samples = samples != null && job.dryRun() ? PreviewApi.withRows(samples, rows) : null;
    extendClaim(now);
    // Progress resets the attempts, except in a dry run: that restarts from the first row each
    // time, so progress does not show that it will ever finish.
    attempts = job.dryRun() ? attempts : 0;
  }

  final void startOver() {
    counts = TaskCounts.NONE;
    errorCount = 0;
    warnings = null;
    forgetFile();
  }

  /** Whether there is something to show to a person, who can then decide how to go on. */
  boolean hasSamples() {
    return job.preview() && samples != null;
  }

  /** Makes the ended task a preview, also if it was an import that stopped before its first row. */
  void keepFile(Instant now) {
    job = job.asDryRun(true);
    keptUntil = now.plus(FILE_KEPT_FOR);
  }

  final void forgetFile() {
    samples = null;
    keptUntil = null;
  }

  boolean keepsFile(Instant now) {
    return keptUntil != null && now.isBefore(keptUntil);
  }

  int nextErrorPlace() {
    return errorCount++;
  }

  void end(State outcome, Instant now) {
    status = outcome;
    finishedAt = now;
    claimedUntil = null;
  }

  public boolean isRunning() {
    return status == State.RUNNING;
  }

  public int rowsDone() {
    return counts.rows();
  }

  public ImportJob job() {
    return job;
  }

  public Clinic clinic() {
    return clinic;
  }

  public Actor actor() {
    return new Actor(actorId, actorName, true, true);
  }

  int progressPercentage() {
    if (status == State.COMPLETED) {
      return 100;
    }
    return totalRows == null || totalRows == 0 ? 0 : rowsDone() * 100 / totalRows;
  }

  State status() {
    return status;
  }

  Instant createdAt() {
    return createdAt;
  }

  @Nullable Instant finishedAt() {
    return finishedAt;
  }

  @Nullable Integer totalRows() {
    return totalRows;
  }

  @Nullable String encoding() {
    return encoding;
  }

  List<String> ignoredColumns() {
    return ignoredColumns.lines().toList();
  }

  JsonNode readColumns() {
    return Json.stored(requireNonNullElse(readColumns, "{}"));
  }

  List<JsonNode> warnings() {
    return TaskWarnings.read(warnings);
  }

  @Nullable JsonNode samples(Instant now) {
    return samples != null && keepsFile(now) ? Json.stored(samples) : null;
  }

  @Nullable Instant keptUntil(Instant now) {
    return keepsFile(now) ? keptUntil : null;
  }

  TaskCounts counts() {
    return counts;
  }

  int errorCount() {
    return errorCount;
  }

  List<TaskError> firstErrors() {
    return firstErrors;
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.ofNullable(samples)
        .flatMap(PreviewApi::patientsIn)
        .map(patient -> new Concern(clinic.id(), patient));
  }
}
