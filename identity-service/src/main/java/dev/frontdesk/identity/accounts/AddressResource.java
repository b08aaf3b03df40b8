package dev.frontdesk.identity.accounts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Verdict;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

/** Tells another service where an account's holder may be mailed. */
@Path(AddressResource.PATH)
public class AddressResource {
  public static final String PATH = "/verified-addresses/{id}";

  private final Call call;
  private final Session session;

  AddressResource(Call call, Session session) {
    this.call = call;
    this.session = session;
  }

  /** The address is null if it is not verified, or if there is no such account. */
  @GET
  public ObjectNode show(@RestPath UUID id) {
    call.require(Verdict.right(call.caller().isService(), "This is for Frontdesk's own services."));
    Account account = session.find(Account.class, id);
    return Json.object()
        .put("email", account != null && account.emailVerified() ? account.email() : null);
  }
}
