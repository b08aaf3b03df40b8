package dev.frontdesk.gateway.fhir;

import dev.frontdesk.gateway.api.BrowserVisitor;
import dev.frontdesk.gateway.api.LoopbackClient;
import dev.frontdesk.gateway.api.PageBudget;
import dev.frontdesk.gateway.fhir.appointments.AppointmentType;
import dev.frontdesk.gateway.fhir.calls.ApiAccess;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.clinics.HealthcareServiceType;
import dev.frontdesk.gateway.fhir.clinics.LocationType;
import dev.frontdesk.gateway.fhir.clinics.PractitionerType;
import dev.frontdesk.gateway.fhir.clinics.ScheduleType;
import dev.frontdesk.gateway.fhir.patients.PatientType;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.FhirRequest;
import dev.frontdesk.gateway.fhir.slots.SlotType;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.peers.DirectoryCache;
import dev.frontdesk.kit.transfer.BudgetOwner;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Finds the interaction that a request asks for, and runs it as the caller. Blocks. */
@Singleton
final class FhirRequestHandler {

  private static final List<FhirType> TYPES =
      List.of(
          AppointmentType.TYPE,
          SlotType.TYPE,
          ScheduleType.TYPE,
          PractitionerType.TYPE,
          PatientType.TYPE,
          LocationType.TYPE,
          HealthcareServiceType.TYPE);

  private final LoopbackClient loopback;
  private final TokenVerifier tokens;
  private final DirectoryCache directories;
  private final Clock clock;

  FhirRequestHandler(
      LoopbackClient loopback, TokenVerifier tokens, DirectoryCache directories, Clock clock) {
    this.loopback = loopback;
    this.tokens = tokens;
    this.directories = directories;
    this.clock = clock;
  }

  /** Throws a refusal of the token, and returns any other. */
  FhirReply answer(FhirRequest request, BudgetOwner party, String address) {
    Optional<String> authorization = request.header("Authorization");
    Caller caller = tokens.caller(authorization.orElse(null));
    String token = authorization.map(header -> header.split(" ", 2)[1].strip()).orElse(null);
    Urls urls = directories.urls();
    try (PageBudget budget = loopback.budgetFor(party)) {
      ApiAccess api =
          new ApiAccess(
              loopback.as(new BrowserVisitor(address, budget, false), token, Optional.empty()),
              urls);
      try {
        request.requireJsonAccepted();
        return run(
            new FhirCall(request, caller, api, urls.origin() + FixedPaths.FHIR, clock.instant()));
      } catch (ProblemException refusal) {
        return new FhirReply.Refusal(refusal.problem(), api.adviceOn(refusal.problem()));
      }
    }
  }

  private static FhirReply run(FhirCall call) {
    Map<String, Supplier<FhirReply>> methods = methods(call, call.request().segments());
    if (methods.isEmpty()) {
      throw FhirProblems.UNKNOWN_PATH.because(Messages.get("gateway.fhir.unknown-path"));
    }
    String method = call.request().method();
    Supplier<FhirReply> interaction = methods.get(method.equals("HEAD") ? "GET" : method);
    if (interaction == null) {
      String allowed = String.join(", ", new TreeSet<>(methods.keySet()));
      return new FhirReply.Refusal(
          Problems.METHOD_NOT_ALLOWED
              .because(Messages.get("gateway.fhir.wrong-method", allowed))
              .problem(),
          Map.of("Allow", allowed));
    }
    return interaction.get();
  }

  /** What each method does at a path. */
  private static Map<String, Supplier<FhirReply>> methods(FhirCall call, List<String> path) {
    if (path.isEmpty() || path.equals(List.of("metadata"))) {
      return Map.of(
          "GET",
          () -> {
            call.request().requireNoParametersBut("mode");
            return FhirReply.of(CapabilityStatement.of(TYPES, call));
          });
    }
    return TYPES.stream()
        .filter(type -> type.name().equals(path.get(0)))
        .findFirst()
        .map(type -> new Interactions(type, call).at(path.subList(1, path.size())))
        .orElse(Map.of());
  }
}
