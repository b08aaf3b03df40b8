package dev.frontdesk.gateway.fhir.calls;

import dev.frontdesk.gateway.fhir.protocol.FhirRequest;
import dev.frontdesk.gateway.fhir.protocol.Reference;
import dev.frontdesk.kit.caller.Caller;
import java.time.Instant;
import java.util.Optional;

/**
 * The FHIR request that is being answered.
 *
 * @param base the FHIR base URL
 */
public record FhirCall(
    FhirRequest request, Caller caller, ApiAccess api, String base, Instant now) {

  public void requireSignedIn() {
    if (!caller.signedIn()) {
      throw ApiAccess.needsToken();
    }
  }

  /** The id in a reference, if it names a resource of this type on this server. */
  public Optional<String> idIn(String reference, String type) {
    return Reference.parse(reference, base, type).flatMap(parsed -> parsed.idIf(type));
  }
}
