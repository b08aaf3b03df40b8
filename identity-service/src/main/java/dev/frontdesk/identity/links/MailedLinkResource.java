package dev.frontdesk.identity.links;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.accounts.AccountRepository;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.secrets.PasswordHasher;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Password reset and address verification. The mailed link is the credential, so any access token
 * is ignored.
 */
@Path("/")
@Transactional
public class MailedLinkResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final PasswordHasher passwords;
  private final MailedLinkService links;
  private final AccountRepository accounts;

  MailedLinkResource(
      CurrentCall call,
      DocumentReplies replies,
      PasswordHasher passwords,
      MailedLinkService links,
      AccountRepository accounts) {
    this.call = call;
    this.replies = replies;
    this.passwords = passwords;
    this.links = links;
    this.accounts = accounts;
  }

  @GET
  @Path(MailedLinkApi.REQUEST_PATH)
  public Response showRequest() {
    call.ignoreToken();
    return replies.shown(MailedLinkApi.RESET_REQUEST.present(call.view(), Root.ROOT));
  }

  @POST
  @Path(MailedLinkApi.REQUEST_PATH)
  public Response requestReset() {
    call.ignoreToken();
    Submission form =
        call.admit(MailedLinkApi.RESET_REQUEST, Root.ROOT, MailedLinkApi.REQUEST).orElseThrow();
    links.queueReset(accounts.named(form.get(AccountFields.EMAIL)).orElse(null));
    return replies.changed(Notice.RESET_REQUESTED.present(call.view()));
  }

  @GET
  @Path(MailedLinkApi.RESET_PATH)
  public Response showReset(@RestPath String token) {
    return show(MailedLinkApi.NEW_PASSWORD, LinkPurpose.RESET, token);
  }

  @POST
  @Path(MailedLinkApi.RESET_PATH)
  public Response setPassword(@RestPath String token) {
    Account account = open(LinkPurpose.RESET, token);
    Submission form =
        call.admit(
                MailedLinkApi.NEW_PASSWORD,
                MailedLinkApi.Holder.of(account),
                MailedLinkApi.SET_PASSWORD)
            .orElseThrow();
    account.changePassword(passwords.hash(form.get(AccountFields.NEW_PASSWORD)));
    // The mailbox does not show that the second factor is the same person's.
    if (!account.hasSecondFactor()) {
      account.verifyAddress();
    }
    return replies.changed(Notice.PASSWORD_SET.present(call.view()));
  }

  @GET
  @Path(MailedLinkApi.VERIFY_PATH)
  public Response showVerification(@RestPath String token) {
    return show(MailedLinkApi.VERIFICATION, LinkPurpose.VERIFY, token);
  }

  @POST
  @Path(MailedLinkApi.VERIFY_PATH)
  public Response verify(@RestPath String token) {
    open(LinkPurpose.VERIFY, token).verifyAddress();
    return replies.changed(Notice.ADDRESS_VERIFIED.present(call.view()));
  }

  private Response show(
      ResourceType<MailedLinkApi.Holder> type, LinkPurpose purpose, String token) {
    MailedLinkApi.Holder holder = MailedLinkApi.Holder.of(open(purpose, token));
    Document document = type.draft(call.view(), holder, purpose.url(call.urls(), token)).build();
    return replies.shownPrivately(document);
  }

  private Account open(LinkPurpose purpose, String token) {
    call.ignoreToken();
    return links.open(purpose, token);
  }
}
