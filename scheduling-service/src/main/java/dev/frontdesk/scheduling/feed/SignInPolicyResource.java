package dev.frontdesk.scheduling.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.scheduling.clinics.ClinicRepository;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/**
 * Tells identity what each clinic asks of its staff's sign-in. A clinic that asks nothing is left
 * out.
 */
@Path(SignInPolicyResource.PATH)
public class SignInPolicyResource {
  public static final String PATH = "/sign-in-policies";

  private final CurrentCall call;
  private final ClinicRepository clinics;

  SignInPolicyResource(CurrentCall call, ClinicRepository clinics) {
    this.call = call;
    this.clinics = clinics;
  }

  @GET
  public ObjectNode read() {
    ChangeFeedResource.requireService(call);
    ObjectNode policies = Json.object();
    clinics
        .signInPolicies()
        .forEach(
            each ->
                policies
                    .putObject(each.getKey().toString())
                    .put("requireSecondFactor", each.getValue().requireSecondFactor())
                    .put("idleMinutes", each.getValue().idleMinutes()));
    return policies;
  }
}
