package dev.frontdesk.booking.channels.queue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.channels.conversation.AnswerReader;
import dev.frontdesk.booking.diary.bookings.BookingCommand;
import dev.frontdesk.booking.diary.bookings.BookingDetails;
import dev.frontdesk.booking.diary.bookings.BookingService;
import dev.frontdesk.booking.records.patients.Patient;
import dev.frontdesk.booking.schedule.copy.ClocksChanged;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Choice;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.resource.PatientData;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A queued request to book. It is decided once, in the transaction that books. */
@Entity
public class BookingRequest extends VersionedEntity implements PatientData {
  /** Where a request is. */
  public enum Stage implements Choice {
    QUEUED("booking.booking-request.status.queued"),
    BOOKED("booking.booking-request.status.booked"),
    REFUSED("booking.booking-request.status.refused");

    private final String promptKey;

    Stage(String promptKey) {
      this.promptKey = promptKey;
    }

    @Override
    public String promptKey() {
      return promptKey;
    }
  }

  private static final String LANGUAGE = "language";

  private String subject;
  private UUID clinicId;

  @Column(updatable = false)
  private @Nullable UUID patientId;

  private @Nullable UUID conversationId;
  private String answers;

  /** Release 0.1 reads it from this column. All other details are in the answers. */
  private @Nullable String reason;

  private @Nullable String claims;

  @Enumerated(EnumType.STRING)
  private Stage status;

  private int failures;
  private @Nullable UUID bookingId;
  private boolean made;
  private @Nullable String refusal;

  @Column(updatable = false)
  private Instant createdAt;

  protected BookingRequest() {}

  BookingRequest(UUID id, Caller caller, BookingCommand command, Instant now) {
    super(id);
    this.subject = caller.subject();
    this.claims = Json.object().set("claims", CallerClaims.write(caller)).toString();
    this.clinicId = command.clinic().id();
    Patient patient = command.participants().patient();
    this.patientId = patient == null ? null : patient.id();
    this.conversationId = command.source().conversation();
    this.reason = command.details().reason();
    this.answers =
        AnswerReader.write(command)
            .put(LANGUAGE, Language.current().code())
            .without(BookingDetails.REASON.name())
            .toString();
    this.status = Stage.QUEUED;
    this.createdAt = now;
  }

  boolean isVisibleTo(Caller caller) {
    return caller.subject().equals(subject) && caller.reaches(clinicId);
  }

  Stage status() {
    return status;
  }

  /** The caller, with the rights that it had when it was told 202. Only while queued. */
  Caller caller() {
    return CallerClaims.read(parse(requireNonNull(claims)).path("claims"));
  }

  ObjectNode answers() {
    return parse(answers).put(BookingDetails.REASON.name(), reason);
  }

  /** What its refusal is to be written in. */
  Language language() {
    return Language.of(parse(answers).path(LANGUAGE).textValue()).orElse(Language.ENGLISH);
  }

  @Nullable UUID conversationId() {
    return conversationId;
  }

  @Nullable UUID bookingId() {
    return bookingId;
  }

  boolean made() {
    return made;
  }

  /** Only once refused. */
  ProblemException refusal() {
    JsonNode json = parse(requireNonNull(refusal));
    ProblemType type =
        Stream.concat(BookingProblems.ALL.stream(), Problems.ALL.stream())
            .filter(known -> known.code().equals(json.path("code").asText()))
            .findFirst()
            .orElse(Problems.NOT_AVAILABLE);
    List<FieldError> errors =
        json.path("errors")
            .propertyStream()
            .map(error -> new FieldError(error.getKey(), error.getValue().asText()))
            .toList();
    Problem problem =
        (errors.isEmpty() ? type.because(json.path("detail").asText()) : type.at(errors)).problem();
    Document.Builder wayOn = problem.wayOn().toBuilder();
    json.path("fields").forEachEntry(wayOn::field);
    return new ProblemException(problem.withWayOn(wayOn.build()));
  }

  void booked(BookingService.Outcome outcome) {
    status = Stage.BOOKED;
    bookingId = outcome.booking().id();
    made = outcome.made();
    claims = null;
    // The booking has the details now.
    reason = null;
    ObjectNode kept = parse(answers);
    kept.remove(AnswerReader.ANSWERED);
    answers = kept.remove(BookingDetails.FIELDS.stream().map(Field::name).toList()).toString();
  }

  void refused(Problem problem) {
    ObjectNode json =
        Json.object().put("code", problem.type().code()).put("detail", problem.detail());
    problem
        .errors()
        .forEach(error -> json.withObjectProperty("errors").put(error.field(), error.detail()));
    json.set("fields", problem.wayOn().fields());
    status = Stage.REFUSED;
    refusal = json.toString();
    claims = null;
  }

  void keepClockTime(ClocksChanged change) {
    ObjectNode values = parse(answers);
    answers =
        values
            .put(
                BookingCommand.SLOT,
                change.moved(Instant.parse(values.path(BookingCommand.SLOT).asText())).toString())
            .toString();
  }

  /** Counts a try that ended in a fault, and gives their number. */
  int failed() {
    return ++failures;
  }

  private static ObjectNode parse(String json) {
    return BodyParser.read(Form.JSON, json.getBytes(UTF_8));
  }

  @Override
  public Stream<Concern> concerns() {
    return Stream.ofNullable(patientId).map(patient -> new Concern(clinicId, patient));
  }
}
