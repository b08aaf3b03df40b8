package dev.frontdesk.gateway.fhir.appointments;

import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.Bundles;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** IHE's {@code $hold} and {@code $book}. */
final class BookOperations {

  private static final List<SearchParameter> PARAMETERS =
      List.of(
          SearchParameter.reference(OperationInput.REFERENCE, "A proposal, a hold or a visit."),
          SearchParameter.reference(OperationInput.PATIENT, "Whom it is for."));

  private static final Set<String> TIME_HAS_GONE = Set.of("slot-taken", "slot-not-bookable");

  private final FhirCall call;
  private final Optional<String> id;
  private final SentAppointment sent;

  private BookOperations(FhirCall call) {

    OperationInput input = OperationInput.of(call, true);
    Search parameters = Search.of(PARAMETERS, input.values());
    this.call = call;
    this.id =
        parameters
            .one(OperationInput.REFERENCE)
            .map(text -> call.idIn(text, AppointmentType.NAME).orElse(text))
            .or(() -> input.appointment().flatMap(resource -> resource.at("id").text()));
    if (id.isEmpty() && input.appointment().isEmpty()) {
      throw Problems.INVALID_FIELDS.at(
          OperationInput.REFERENCE, Messages.get("gateway.fhir.empty-value"));
    }
    Optional<String> patient =
        parameters
            .one(OperationInput.PATIENT)
            .map(text -> Documents.id(FindOperation.patient(call, text)));
    this.sent =
        SentAppointment.read(
                call, input.appointment().orElse(new Element(AppointmentType.NAME, Json.object())))
            .or(Optional.empty(), patient);
    if (patient.isPresent() && !patient.get().equals(sent.patient())) {
      throw Problems.INVALID_FIELDS.at(
          OperationInput.PATIENT, Messages.get("gateway.fhir.second-actor", PatientType.NAME));
    }
  }

  static FhirReply hold(FhirCall call) {
    BookOperations operation = new BookOperations(call);
    try {
      Document booking =
          operation.stored().orElseGet(() -> new Booker(call).hold(operation.proposed()));
      if (Booker.isHeld(booking)) {
        return operation.reply(booking);
      }
      throw FhirProblems.NOT_HOLDABLE.because(
          Messages.get("gateway.fhir.not-a-hold", Documents.id(booking)));
    } catch (ProblemException refusal) {
      throw TIME_HAS_GONE.contains(refusal.problem().type().code())
          ? FhirProblems.NOT_HOLDABLE.because(refusal.problem().detail())
          : refusal;
    }
  }

  static FhirReply book(FhirCall call) {
    BookOperations operation = new BookOperations(call);
    return operation.reply(
        operation
            .stored()
            .map(operation::change)
            .orElseGet(() -> new Booker(call).book(operation.proposed())));
  }

  /** The status chooses: pending books, booked moves, and cancelled cancels. */
  private Document change(Document booking) {
    AppointmentChange change = new AppointmentChange(call, booking, sent);
    AppointmentStatus status = sent.status();
    boolean books =
        status == null
            || status == AppointmentStatus.PENDING
            || status == AppointmentStatus.PROPOSED;
    return (books ? change.confirm() : change.apply()).document();
  }

  private Optional<Document> stored() {
    return id.filter(text -> Values.asId(text).isPresent())
        .map(text -> call.api().require(PlaceNames.BOOKING, text));
  }

  /** What was sent, completed by the proposal that its id names. */
  private SentAppointment proposed() {
    Optional<ProposalId> proposal = id.flatMap(ProposalId::parse);
    boolean hasTime = sent.slot() != null || sent.time().start() != null;
    if (proposal.isEmpty() && id.isPresent() && !hasTime) {
      throw ApiAccess.notFound();
    }
    return sent.or(
        proposal.map(each -> each.slotOf(each.offer(call).orElseThrow(ApiAccess::notFound))),
        proposal.map(ProposalId::patient));
  }

  private FhirReply reply(Document booking) {
    return FhirReply.of(Bundles.of(call.base(), AppointmentPresenter.of(booking)));
  }
}
