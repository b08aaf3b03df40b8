package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Problem;
import java.util.HashMap;
import java.util.Map;

/** What a FHIR request is answered. */
public sealed interface FhirReply {

  String MEDIA_TYPE = "application/fhir+json";
  String CONTENT_TYPE = MEDIA_TYPE + ";charset=UTF-8";

  Map<String, String> headers();

  record Success(int status, Map<String, String> headers, ObjectNode resource)
      implements FhirReply {}

  record Refusal(Problem problem, Map<String, String> headers) implements FhirReply {}

  static FhirReply of(ObjectNode resource) {
    return new Success(200, tag(resource), resource);
  }

  /** The answer to a create, which says where the resource is. */
  static FhirReply located(int status, String base, ObjectNode resource) {
    Map<String, String> headers = new HashMap<>(tag(resource));
    headers.put(
        "Location",
        Reference.to(resource).url(base)
            + Elements.versionOf(resource).map(version -> "/_history/" + version).orElse(""));
    return new Success(status, headers, resource);
  }

  private static Map<String, String> tag(ObjectNode resource) {
    return Elements.versionOf(resource)
        .map(version -> Map.of("ETag", "W/\"" + version + "\""))
        .orElse(Map.of());
  }
}
