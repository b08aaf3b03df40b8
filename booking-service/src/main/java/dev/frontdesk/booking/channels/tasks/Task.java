package dev.frontdesk.booking.channels.tasks;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.booking.records.events.Actor;
import dev.frontdesk.booking.schedule.copy.Clinic;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/**
 * One import. Its counts are committed with the rows that they count, so they also say where to go
 * on after a crash.
 */
@Entity
public class Task extends VersionedEntity {
  static final int ERRORS_SHOWN = 100;
  static final Duration KEPT_FOR = Duration.ofDays(30);

  /** How long a task is left to a replica that shows no progress. */
  private static final Duration CLAIM = Duration.ofSeconds(10);

  private static final int MAX_HEADINGS = 50;
  private static final int MAX_HEADING_LENGTH = 100;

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
  private int added;
  private int unchanged;
  private int rejected;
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
    this.job = job;
    actorId = actor.id();
    actorName = actor.name();
    status = State.QUEUED;
    createdAt = now;
    language = Language.current().code();
  }

  /** What its errors are to be written in. */
  public Language language() {
    return Language.of(language).orElse(Language.ENGLISH);
  }

  /** Claims the task, and returns how many attempts in a row this makes. */
  int claim(Instant now) {
    status = State.RUNNING;
    claimedUntil = now.plus(CLAIM);
    attempts++;
    return attempts;
  }

  /** Notes what a first reading of the file found. */
  public void surveyed(int rows, Charset charset, List<String> ignored) {
    totalRows = rows;
    encoding = charset.name();
    ignoredColumns =
        ignored.stream().limit(MAX_HEADINGS).map(Task::printable).collect(joining("\n"));
  }

  void count(int moreAdded, int moreUnchanged, int moreRejected, Instant now) {
    added += moreAdded;
    unchanged += moreUnchanged;
    rejected += moreRejected;
    claimedUntil = now.plus(CLAIM);
    // Progress resets the attempts, except in a dry run: that restarts from the first row each
    // time, so progress does not show that it will ever finish.
    attempts = job.dryRun() ? attempts : 0;
  }

  void startOver() {
    added = 0;
    unchanged = 0;
    rejected = 0;
    errorCount = 0;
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
    return added + unchanged + rejected;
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

  int added() {
    return added;
  }

  int unchanged() {
    return unchanged;
  }

  int rejected() {
    return rejected;
  }

  int errorCount() {
    return errorCount;
  }

  List<TaskError> firstErrors() {
    return firstErrors;
  }

  private static String printable(String heading) {
    return heading
        .codePoints()
        .limit(MAX_HEADING_LENGTH)
        .mapToObj(each -> Character.isISOControl(each) ? " " : Character.toString(each))
        .collect(joining());
  }
}
