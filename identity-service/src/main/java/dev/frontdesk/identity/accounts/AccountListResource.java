package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.CollectionPages;
import dev.frontdesk.kit.store.ListQuery;
import dev.frontdesk.kit.store.StoredResources;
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
public class AccountListResource {
  private static final String OF_CLINICS =
      "e.homeClinic in ? or exists (select 1 from Account a join a.roles r where a = e and key(r)"
          + " in ?)";

  private final CurrentCall call;

  private final StoredResources resources;
  private final CollectionPages collections;
  private final AccountCreator creator;
  private final RoleReader roles;
  private final ClinicLookup knownClinics;

  AccountListResource(
      CurrentCall call,
      StoredResources resources,
      CollectionPages collections,
      AccountCreator creator,
      RoleReader roles,
      ClinicLookup knownClinics) {
    this.call = call;

    this.resources = resources;
    this.collections = collections;
    this.creator = creator;
    this.roles = roles;
    this.knownClinics = knownClinics;
  }

  @GET
  @Path(AccountApi.LIST)
  public Response list() {
    call.requireAdmin(Messages.get("identity.account-list.admins-only"));
    return collections.show(AccountApi.ACCOUNTS, Root.ROOT, this::search);
  }

  @POST
  @Path(AccountApi.LIST)
  @NeedsCurrentRights
  public Response create() {
    return resources.create(
        AccountApi.ACCOUNTS.frame(),
        AccountApi.CREATE,
        AccountApi.ACCOUNT,
        form -> creator.enrol(form, roles.read(form)));
  }

  @GET
  @Path(AccountApi.MINE)
  public Response mine() {
    call.require(
        Verdict.right(
            call.signedIn().isAccount(),
            Messages.get("identity.account-list.client-has-no-account")));
    return resources.show(AccountApi.ACCOUNT, call.caller().accountId());
  }

  private ListQuery<Account> search(Submission query) {
    Caller caller = call.caller();
    ListQuery<Account> selection = ListQuery.of(Account.class);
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
                        + ListQuery.containsInAnyCase("e.name"),
                    Account.key(text),
                    Account.key(text),
                    text));
    return selection;
  }
}
