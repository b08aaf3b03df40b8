package dev.frontdesk.gateway.fhir.calls;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.fhir.protocol.Element;
import dev.frontdesk.gateway.fhir.protocol.FhirReply;
import dev.frontdesk.gateway.fhir.protocol.Matches;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.gateway.fhir.protocol.SearchParameter;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * All that can be done with one type of resource. It serves requests, and fills {@code metadata}.
 *
 * @param read gives the resource with an id
 * @param create gives what it has made of the resource that was sent
 * @param update changes the resource with an id to the request's body
 */
public record FhirType(
    String name,
    List<SearchParameter> parameters,
    BiFunction<FhirCall, String, ObjectNode> read,
    BiFunction<FhirCall, Search, Matches> search,
    @Nullable BiFunction<FhirCall, Element, ObjectNode> create,
    @Nullable BiFunction<FhirCall, String, FhirReply> update,
    List<FhirOperation> operations) {

  public static FhirType readOnly(
      String name,
      List<SearchParameter> parameters,
      BiFunction<FhirCall, String, ObjectNode> read,
      BiFunction<FhirCall, Search, Matches> search) {
    return new FhirType(name, parameters, read, search, null, null, List.of());
  }

  /** Only what a client can write has a version. */
  public boolean isVersioned() {
    return create != null;
  }
}
