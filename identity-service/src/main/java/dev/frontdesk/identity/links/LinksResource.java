package dev.frontdesk.identity.links;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.accounts.Accounts;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.secrets.Passwords;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Password reset and address verification. The link is the credential here, so a token is not
 * looked at.
 */
@Path("/")
@Transactional
public class LinksResource {
  private final Call call;
  private final Replies replies;
  private final Accounts accounts;
  private final Passwords passwords;
  private final MailedLinks links;

  LinksResource(
      Call call, Replies replies, Accounts accounts, Passwords passwords, MailedLinks links) {
    this.call = call;
    this.replies = replies;
    this.accounts = accounts;
    this.passwords = passwords;
    this.links = links;
  }

  @GET
  @Path(LinkTypes.REQUEST_PATH)
  public Response showRequest() {
    call.ignoreToken();
    return replies.shown(LinkTypes.RESET_REQUEST.present(call.view(), Root.ROOT));
  }

  @POST
  @Path(LinkTypes.REQUEST_PATH)
  public Response requestReset() {
    call.ignoreToken();
    Submission form =
        call.admit(LinkTypes.RESET_REQUEST, Root.ROOT, LinkTypes.REQUEST).orElseThrow();
    links.orderReset(accounts.named(form.get(AccountFields.EMAIL)).orElse(null));
    return replies.changed(Notice.RESET_REQUESTED.present(call.view()));
  }

  @GET
  @Path(LinkTypes.RESET_PATH)
  public Response showReset(@RestPath String token) {
    return show(LinkTypes.NEW_PASSWORD, Purpose.RESET, token);
  }

  @POST
  @Path(LinkTypes.RESET_PATH)
  public Response setPassword(@RestPath String token) {
    Account account = open(Purpose.RESET, token);
    Submission form =
        call.admit(LinkTypes.NEW_PASSWORD, LinkTypes.Holder.of(account), LinkTypes.SET_PASSWORD)
            .orElseThrow();
    account.changePassword(passwords.hash(form.get(AccountFields.NEW_PASSWORD)));
    account.verifyAddress();
    return replies.changed(Notice.PASSWORD_SET.present(call.view()));
  }

  @GET
  @Path(LinkTypes.VERIFY_PATH)
  public Response showVerification(@RestPath String token) {
    return show(LinkTypes.VERIFICATION, Purpose.VERIFY, token);
  }

  @POST
  @Path(LinkTypes.VERIFY_PATH)
  public Response verify(@RestPath String token) {
    open(Purpose.VERIFY, token).verifyAddress();
    return replies.changed(Notice.ADDRESS_VERIFIED.present(call.view()));
  }

  private Response show(ResourceType<LinkTypes.Holder> type, Purpose purpose, String token) {
    LinkTypes.Holder holder = LinkTypes.Holder.of(open(purpose, token));
    Document document = type.draft(call.view(), holder, purpose.url(call.urls(), token)).build();
    return replies
        .answer(200, document)
        .header("Cache-Control", null)
        .header("Cache-Control", "no-store")
        .build();
  }

  private Account open(Purpose purpose, String token) {
    call.ignoreToken();
    return links.open(purpose, token);
  }
}
