package dev.frontdesk.identity.invitations;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.accounts.Membership;
import dev.frontdesk.identity.accounts.RoleReader;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

/** The admins' side of invitations. */
@Path("/")
@NeedsCurrentRights
public class StaffInvitationResource {
  private final CurrentCall call;
  private final StoredResources resources;
  private final CollectionPages collections;
  private final RoleReader roles;
  private final ClinicLookup clinics;
  private final StaffInvitationService service;

  StaffInvitationResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      RoleReader roles,
      ClinicLookup clinics,
      StaffInvitationService service) {
    this.call = call;
    this.resources = resources;
    this.collections = collections;
    this.roles = roles;
    this.clinics = clinics;
    this.service = service;
  }

  @POST
  @Path(AccountApi.LIST + "/invite")
  public Response invite() {
    call.signedIn();
    // Scheduling is asked before the transaction begins.
    StaffInvitation.Offer offer =
        offer(call.admit(AccountApi.ACCOUNTS.frame(), Root.ROOT, AccountApi.INVITE).orElseThrow());
    return resources.create(
        AccountApi.ACCOUNTS.frame(),
        AccountApi.INVITE,
        StaffInvitationApi.INVITATION,
        form -> service.invite(offer, call.view()));
  }

  @GET
  @Path(StaffInvitationApi.LIST)
  public Response list() {
    call.requireAdmin(Messages.get("identity.account-rules.admins-only"));
    return collections.show(StaffInvitationApi.INVITATIONS, Root.ROOT, query -> visible());
  }

  @GET
  @Path(StaffInvitationApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(StaffInvitationApi.INVITATION, id);
  }

  @POST
  @Path(StaffInvitationApi.ONE + "/withdraw")
  public Response withdraw(@RestPath UUID id) {
    return resources.remove(
        StaffInvitationApi.INVITATION,
        id,
        StaffInvitationApi.WITHDRAW,
        invitation -> {
          service.withdraw(invitation);
          return collections.page(StaffInvitationApi.INVITATIONS, Root.ROOT, query -> visible());
        });
  }

  private StaffInvitation.Offer offer(Submission form) {
    Membership membership = roles.read(form);
    return new StaffInvitation.Offer(
        form.get(AccountFields.EMAIL, EmailAddresses::checked),
        form.get(AccountApi.INVITED_NAME),
        membership,
        Optional.ofNullable(membership.clinic()).flatMap(clinics::name).orElse(null));
  }

  private ListQuery<StaffInvitation> visible() {
    Caller caller = call.caller();
    ListQuery<StaffInvitation> all = ListQuery.of(StaffInvitation.class);
    return caller.runsEverything() ? all : all.where("e.clinic in ?", caller.administeredClinics());
  }
}
