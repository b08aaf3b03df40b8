package dev.frontdesk.gateway.fhir;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.calls.FhirCall;
import dev.frontdesk.gateway.fhir.calls.FhirOperation;
import dev.frontdesk.gateway.fhir.calls.FhirType;
import dev.frontdesk.gateway.fhir.protocol.Bundles;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.Elements;
import dev.frontdesk.gateway.fhir.protocol.FhirProblems;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.http.ProblemResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** FHIR's interactions on one type of resource, for one request. */
record Interactions(FhirType type, FhirCall call) {

  private static final int CONFLICT = 409;

  /** What each method does at a path below the type's own. */
  Map<String, Supplier<FhirReply>> at(List<String> path) {
    if (path.isEmpty()) {
      return type.create() == null
          ? Map.of("GET", this::search)
          : Map.of("GET", this::search, "POST", writing(this::create));
    }
    String id = path.get(0);
    if (path.size() == 3 && path.get(1).equals("_history") && type.isVersioned()) {
      return Map.of("GET", () -> readVersion(id, path.get(2)));
    }
    if (path.size() > 1) {
      return Map.of();
    }
    if (id.equals("_search")) {
      return Map.of("GET", this::search, "POST", this::search);
    }
    if (id.startsWith("$") || id.startsWith("_")) {
      return type.operations().stream()
          .filter(operation -> id.equals("$" + operation.name()))
          .findFirst()
          .map(this::methodsOf)
          .orElse(Map.of());
    }
    Supplier<FhirReply> read = () -> FhirReply.of(read(id));
    return type.update() == null
        ? Map.of("GET", read)
        : Map.of("GET", read, "PUT", writing(() -> update(id)));
  }

  private Map<String, Supplier<FhirReply>> methodsOf(FhirOperation operation) {
    Supplier<FhirReply> run = () -> operation.run().apply(call);
    return operation.writes() ? Map.of("POST", writing(run)) : Map.of("GET", run, "POST", run);
  }

  /** Checks the token first, since a write that turns out to change nothing reaches no form. */
  private Supplier<FhirReply> writing(Supplier<FhirReply> write) {
    return () -> {
      call.requireSignedIn();
      return call.caller().scope().covers(Scope.WRITE)
          ? write.get()
          : new FhirReply.Refusal(
              Problems.FORBIDDEN.because(Messages.get("gateway.fhir.no-right")).problem(),
              Map.of("WWW-Authenticate", ProblemResponse.scopeChallenge(Scope.WRITE)));
    };
  }

  private ObjectNode read(String id) {
    call.request().requireNoParametersBut();
    return type.read().apply(call, id);
  }

  private FhirReply readVersion(String id, String version) {
    ObjectNode resource = read(id);
    if (!Elements.versionOf(resource).equals(Optional.of(version))) {
      throw FhirProblems.UNKNOWN_PATH.because(Messages.get("gateway.fhir.no-history"));
    }
    return FhirReply.of(resource);
  }

  private FhirReply search() {
    Search search = Search.of(type.parameters(), call.request().searchParameters());
    return FhirReply.of(
        Bundles.searchset(call.base(), type.name(), search, type.search().apply(call, search)));
  }

  private FhirReply update(String id) {
    call.request().requireNoParametersBut();
    return requireNonNull(type.update()).apply(call, id);
  }

  private FhirReply create() {
    call.request().requireNoParametersBut();
    Element resource = call.request().resource(type.name());
    Optional<FhirReply> existing = existing();
    if (existing.isPresent()) {
      return existing.get();
    }
    try {
      return FhirReply.located(
          201, call.base(), requireNonNull(type.create()).apply(call, resource));
    } catch (ProblemException refusal) {
      // The same conditional create may have got there first.
      if (refusal.problem().type().status() != CONFLICT) {
        throw refusal;
      }
      return existing().orElseThrow(() -> refusal);
    }
  }

  /** The one resource that If-None-Exist finds. */
  private Optional<FhirReply> existing() {
    return call.request()
        .condition()
        .map(criteria -> type.search().apply(call, Search.ofCondition(type.parameters(), criteria)))
        .flatMap(
            matches -> {
              if (matches.found().size() > 1 || matches.next() != null) {
                throw FhirProblems.MULTIPLE_MATCHES.because(
                    Messages.get("gateway.fhir.several-matches"));
              }
              return matches.found().stream().findFirst();
            })
        .map(found -> FhirReply.located(200, call.base(), found));
  }
}
