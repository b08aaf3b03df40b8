package dev.frontdesk.identity.rights;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

@Path("/")
public class RightsResource {
  private static final String CHECKS = "/rights-checks";
  private static final String CHANGES = "/rights-changes";
  private static final int CHANGES_AT_ONCE = 200;

  private final CurrentCall call;
  private final RightsAuthority authority;
  private final RightsChangeRepository changes;

  RightsResource(CurrentCall call, RightsAuthority authority, RightsChangeRepository changes) {
    this.call = call;
    this.authority = authority;
    this.changes = changes;
  }

  public static void describe(Catalog.Builder catalog) {
    catalog
        .operation(internalPost(CHECKS))
        .share(PlaceNames.RIGHTS_CHECKS, CHECKS)
        .operation(internalPost(CHANGES))
        .share(PlaceNames.RIGHTS_CHANGES, CHANGES);
  }

  /** Takes a list of rights, and gives the places in it of those that are gone. */
  @POST
  @Path(CHECKS)
  public ObjectNode check() {
    call.require(AccountRules.aService(call.caller()));
    List<Right> rights = call.members().path("rights").valueStream().map(Right::of).toList();
    Set<Right> lost = authority.lost(rights);
    ObjectNode answer = Json.object();
    IntStream.range(0, rights.size())
        .filter(place -> lost.contains(rights.get(place)))
        .forEach(answer.putArray("lost")::add);
    return answer;
  }

  /**
   * Deletes the changes that booking acknowledges, and returns the oldest remaining ones. There is
   * no cursor, so a change that commits late cannot be skipped.
   */
  @POST
  @Path(CHANGES)
  public ObjectNode changes() {
    call.require(AccountRules.aService(call.caller()));
    long[] seen = call.members().path("seen").valueStream().mapToLong(JsonNode::asLong).toArray();
    if (seen.length > 0) {
      changes.delete(seen);
    }
    ObjectNode answer = Json.object();
    answer
        .putArray("changes")
        .addAll(
            changes.oldest(CHANGES_AT_ONCE).stream()
                .map(change -> Json.object().put("id", change.id()).put("holder", change.holder()))
                .toList());
    return answer;
  }

  private static Operation internalPost(String path) {
    return new Operation(
        path,
        "POST",
        path,
        "For other services.",
        Operation.Access.INTERNAL,
        List.of(),
        Operation.Body.form(List.of(), false),
        Operation.Answer.raw(200, Form.JSON));
  }
}
