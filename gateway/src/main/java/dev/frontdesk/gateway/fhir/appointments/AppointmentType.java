package dev.frontdesk.gateway.fhir.appointments;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.Documents;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirOperation;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Outcome;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that can be done with Appointments. */
public final class AppointmentType {

  static final String NAME = "Appointment";

  private static final String IHE =
      "https://profiles.ihe.net/ITI/Scheduling/OperationDefinition/appointment-";

  public static final FhirType TYPE =
      new FhirType(
          NAME,
          AppointmentSearch.PARAMETERS,
          AppointmentType::read,
          AppointmentSearch::run,
          AppointmentType::create,
          AppointmentType::update,
          List.of(
              new FhirOperation("find", IHE + "find", false, FindOperation::run),
              new FhirOperation("hold", IHE + "hold", true, BookOperations::hold),
              new FhirOperation("book", IHE + "book", true, BookOperations::book)));

  private AppointmentType() {}

  private static ObjectNode read(FhirCall call, String id) {
    Optional<ProposalId> proposal = ProposalId.parse(id);
    if (proposal.isPresent()) {
      return FindOperation.read(call, proposal.get());
    }
    call.requireSignedIn();
    return AppointmentPresenter.of(call.api().require(PlaceNames.BOOKING, id));
  }

  private static ObjectNode create(FhirCall call, Element resource) {
    return AppointmentPresenter.of(new Booker(call).book(SentAppointment.read(call, resource)));
  }

  private static FhirReply update(FhirCall call, String id) {
    Document booking = call.api().require(PlaceNames.BOOKING, id);
    Element resource = call.request().resource(NAME);
    if (resource.at("id").text().filter(sent -> !sent.equals(id)).isPresent()) {
      throw Problems.MALFORMED_REQUEST.at("Appointment.id", Messages.get("gateway.fhir.other-id"));
    }
    ApiAccess.Result result =
        new AppointmentChange(call, booking, SentAppointment.read(call, resource)).apply();
    ObjectNode changed = AppointmentPresenter.of(result.document());
    if (Documents.id(result.document()).equals(Documents.id(booking))) {
      return FhirReply.of(changed);
    }
    // The answer to a PUT may not be another resource, so an outcome names that.
    Reference other = Reference.to(changed);
    boolean waits = changed.has("supportingInformation");
    return new FhirReply.Success(
        waits ? 202 : 200,
        Map.of("Location", other.url(call.base())),
        Outcome.information(
            waits
                ? Messages.get("gateway.fhir.move-requested", other)
                : Messages.get("gateway.fhir.move-accepted", other)));
  }
}
