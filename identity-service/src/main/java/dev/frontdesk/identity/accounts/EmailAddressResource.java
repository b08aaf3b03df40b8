package dev.frontdesk.identity.accounts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.store.Sql;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.hibernate.Session;
import org.jboss.resteasy.reactive.RestPath;

/** Tells another service where people may be mailed. */
@Path("/")
public class EmailAddressResource {
  public static final String OF_ACCOUNT = "/verified-addresses/{id}";
  public static final String OF_ADMINS = "/admin-addresses/{id}";

  private static final int MOST_ADMINS = 50;

  private final CurrentCall call;
  private final Session session;
  private final Sql sql;

  EmailAddressResource(CurrentCall call, Session session, Sql sql) {
    this.call = call;
    this.session = session;
    this.sql = sql;
  }

  /** The address is null if it is not verified, or if there is no such account. */
  @GET
  @Path(OF_ACCOUNT)
  public ObjectNode ofAccount(@RestPath UUID id) {
    call.require(AccountRules.aService(call.caller()));
    Account account = session.find(Account.class, id);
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
    List<String> admins =
        addresses(
            "id in (select account_id from membership where clinic = ? and role = 'ADMIN')", id);
    ObjectNode answer = Json.object();
    (admins.isEmpty() ? addresses("operator") : admins).forEach(answer.putArray("emails")::add);
    return answer;
  }

  private List<String> addresses(String condition, Object... values) {
    return sql.list(
        "select email from account where active and email is not null and "
            + condition
            + " order by id limit "
            + MOST_ADMINS,
        row -> row.getString(1),
        values);
  }
}
