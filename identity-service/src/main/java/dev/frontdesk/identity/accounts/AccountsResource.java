package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.clinics.Clinics;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Listings;
import dev.frontdesk.kit.store.Resources;
import dev.frontdesk.kit.store.Selection;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Lists and creates accounts. */
@Path("/")
public class AccountsResource {
  private static final String OF_CLINICS =
      "e.homeClinic in ? or exists (select 1 from Account a join a.roles r where a = e and key(r)"
          + " in ?)";

  private final Call call;

  private final Resources resources;
  private final Listings listings;
  private final Enrolment enrolment;
  private final RoleChoice roles;
  private final Clinics knownClinics;

  AccountsResource(
      Call call,
      Resources resources,
      Listings listings,
      Enrolment enrolment,
      RoleChoice roles,
      Clinics knownClinics) {
    this.call = call;

    this.resources = resources;
    this.listings = listings;
    this.enrolment = enrolment;
    this.roles = roles;
    this.knownClinics = knownClinics;
  }

  @GET
  @Path(AccountTypes.LIST)
  public Response list() {
    call.require(
        Verdict.right(call.signedIn().administersSomewhere(), "Only an admin may list accounts."));
    return listings.show(AccountTypes.ACCOUNTS, Root.ROOT, this::search);
  }

  @POST
  @Path(AccountTypes.LIST)
  @CurrentRights
  public Response create() {
    return resources.create(
        AccountTypes.ACCOUNTS.frame(),
        AccountTypes.CREATE,
        AccountTypes.ACCOUNT,
        form -> enrolment.enrol(form, roles.read(form)));
  }

  @GET
  @Path(AccountTypes.MINE)
  public Response mine() {
    call.require(
        Verdict.right(
            call.signedIn().isAccount(), "This token belongs to a client, which has no account."));
    return resources.show(AccountTypes.ACCOUNT, call.caller().accountId());
  }

  private Selection<Account> search(Submission query) {
    Caller caller = call.caller();
    Selection<Account> selection = Selection.of(Account.class);
    Optional<UUID> named = knownClinics.searched(caller, query);
    if (named.isPresent() || !caller.runsEverything()) {
      List<UUID> clinics =
          named.map(Set::of).orElseGet(caller::clinics).stream()
              .filter(caller::administers)
              .toList();
      selection.where(OF_CLINICS, clinics, clinics);
    }
    query
        .find(AccountFields.SEARCH)
        .ifPresent(
            text ->
                selection.where(
                    "locate(?, lower(e.username)) > 0 or locate(?, e.emailKey) > 0 or"
                        + " "
                        + Selection.containsInAnyCase("e.name"),
                    Account.key(text),
                    Account.key(text),
                    text));
    return selection;
  }
}
