package dev.frontdesk.gateway.fhir.calls;

import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import java.util.function.Function;

/**
 * An operation on a type, such as {@code Appointment/$find}.
 *
 * @param definition the canonical URL of its OperationDefinition
 */
public record FhirOperation(
    String name, String definition, boolean writes, Function<FhirCall, FhirReply> run) {}
