package dev.frontdesk.identity.invitations;

import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.providers.IdentityProviderRepository;
import dev.frontdesk.identity.providers.LinkTicket;
import dev.frontdesk.identity.providers.LinkTicketSeal;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;

/** The invited person's side. The mailed link is the credential. */
@Path(StaffInvitationApi.MAILED)
@Transactional
public class MailedInvitationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StaffInvitationService service;
  private final IdentityProviderRepository providers;
  private final LinkTicketSeal tickets;

  MailedInvitationResource(
      CurrentCall call,
      DocumentReplies replies,
      StaffInvitationService service,
      IdentityProviderRepository providers,
      LinkTicketSeal tickets) {
    this.call = call;
    this.replies = replies;
    this.service = service;
    this.providers = providers;
    this.tickets = tickets;
  }

  @GET
  public Response show(@RestPath String token) {
    StaffInvitationApi.Opened opened = open(token);
    Document.Builder document = StaffInvitationApi.OPENED.present(call.view(), opened).toBuilder();
    List<Link> ways = opened.holder() == null ? throughProviders(opened.invitation()) : List.of();
    return replies.shownPrivately(
        (ways.isEmpty()
                ? document
                : document.links(StaffInvitationApi.THROUGH_PROVIDER.name(), ways))
            .build());
  }

  @POST
  @Path("accept")
  public Response accept(@RestPath String token) {
    call.ignoreToken();
    StaffInvitationApi.Opened opened = open(token);
    Submission form =
        call.admit(StaffInvitationApi.OPENED, opened, StaffInvitationApi.ACCEPT).orElseThrow();
    service.acceptAsNew(
        opened.invitation(), form.orNull(AccountFields.USERNAME), form.get(AccountFields.PASSWORD));
    return replies.changed(Notice.INVITATION_ACCEPTED.present(call.view()));
  }

  @POST
  @Path("join")
  @NeedsCurrentRights
  public Response join(@RestPath String token) {
    StaffInvitationApi.Opened opened = open(token);
    call.admit(StaffInvitationApi.OPENED, opened, StaffInvitationApi.JOIN);
    service.join(opened.invitation(), requireNonNull(opened.holder()));
    return replies.changed(Notice.ROLE_TAKEN.present(call.view()));
  }

  private StaffInvitationApi.Opened open(String token) {
    StaffInvitation invitation = service.open(token);
    return new StaffInvitationApi.Opened(
        invitation, token, service.holderOfAddress(invitation).orElse(null));
  }

  private List<Link> throughProviders(StaffInvitation invitation) {
    return providers.of(Stream.ofNullable(invitation.membership().clinic()).toList()).stream()
        .map(
            provider ->
                StaffInvitationApi.THROUGH_PROVIDER
                    .titled(Message.of("identity.sign-in-page.sign-in-with", provider.name()))
                    .to(
                        tickets.url(
                            call.urls(),
                            new LinkTicket(
                                provider.id(), invitation.id(), null, invitation.expiresAt()))))
        .toList();
  }
}
