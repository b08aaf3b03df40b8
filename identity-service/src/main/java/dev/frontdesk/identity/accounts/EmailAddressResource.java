package dev.frontdesk.identity.accounts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.http.CurrentCall;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** Tells another service where people may be mailed. */
@Path("/")
public class EmailAddressResource {
  public static final String OF_ACCOUNT = "/verified-addresses/{id}";
  public static final String OF_ADMINS = "/admin-addresses/{id}";

  private static final int MOST_ADMINS = 50;

  private final CurrentCall call;
  private final AccountRepository accounts;

  EmailAddressResource(CurrentCall call, AccountRepository accounts) {
    this.call = call;
    this.accounts = accounts;
  }

  /** The address is null if it is not verified, or if there is no such account. */
  @GET
  @Path(OF_ACCOUNT)
  public ObjectNode ofAccount(@RestPath UUID id) {
    call.require(AccountRules.aService(call.caller()));
    Account account = accounts.findById(id);
    return Json.object()
        .put("email", account != null && account.emailVerified() ? account.email() : null);
  }

  /**
   * A clinic's admins, or the operators if it has none. The clinic gave these addresses, so they
   * need not be verified.
   */
  @GET
  @Path(OF_ADMINS)
  public ObjectNode ofAdmins(@RestPath UUID id) {
    call.require(AccountRules.aService(call.caller()));
    List<String> admins = accounts.addressesOfAdmins(id, MOST_ADMINS);
    ObjectNode answer = Json.object();
    (admins.isEmpty() ? accounts.addressesOfOperators(MOST_ADMINS) : admins)
        .forEach(answer.putArray("emails")::add);
    return answer;
  }
}
