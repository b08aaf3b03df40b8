package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.guessing.Guess;
import dev.frontdesk.identity.secrets.Passwords;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.rights.CurrentRights;
import dev.frontdesk.kit.store.Resources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import org.jboss.resteasy.reactive.RestPath;

/** One account and its forms. A path on the class would claim the URLs of its access keys too. */
@Path("/")
public class AccountResource {
  private final Resources resources;
  private final PresentPassword presentPassword;
  private final Passwords passwords;
  private final Operators operators;
  private final RoleChoice roles;
  private final AddressChange addresses;
  private final Call call;

  AccountResource(
      Resources resources,
      PresentPassword presentPassword,
      Passwords passwords,
      Operators operators,
      RoleChoice roles,
      AddressChange addresses,
      Call call) {
    this.resources = resources;
    this.presentPassword = presentPassword;
    this.passwords = passwords;
    this.operators = operators;
    this.roles = roles;
    this.addresses = addresses;
    this.call = call;
  }

  @GET
  @Path(AccountTypes.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(AccountTypes.ACCOUNT, id);
  }

  @PUT
  @Path(AccountTypes.ONE)
  public Response update(@RestPath UUID id) {
    Optional<Guess<Proof>> guess = presentPassword.check(id, AccountTypes.UPDATE);
    return change(
        id,
        AccountTypes.UPDATE,
        (account, form) -> {
          account.rename(account.name().updatedBy(form));
          if (account.email() == null && !form.has(AccountFields.EMAIL)) {
            return;
          }
          String address = form.get(AccountFields.EMAIL);
          if (account.hasAddress(address)) {
            account.setAddress(address);
            return;
          }
          PresentPassword.require(guess, account, form);
          addresses.apply(account, form);
          addresses.askToVerify(account);
        });
  }

  @POST
  @Path(AccountTypes.ONE + "/change-password")
  public Response changePassword(@RestPath UUID id) {
    Optional<Guess<Proof>> guess = presentPassword.check(id, AccountTypes.CHANGE_PASSWORD);
    return change(
        id,
        AccountTypes.CHANGE_PASSWORD,
        (account, form) -> {
          PresentPassword.require(guess, account, form);
          account.changePassword(passwords.hash(form.get(AccountFields.NEW_PASSWORD)));
        });
  }

  @POST
  @Path(AccountTypes.ONE + "/resend-verification")
  @CurrentRights
  public Response resendVerification(@RestPath UUID id) {
    return change(
        id, AccountTypes.RESEND_VERIFICATION, (account, form) -> addresses.askToVerify(account));
  }

  @POST
  @Path(AccountTypes.ONE + "/activate")
  @CurrentRights
  public Response activate(@RestPath UUID id) {
    return change(id, AccountTypes.ACTIVATE, (account, form) -> account.activate());
  }

  @POST
  @Path(AccountTypes.ONE + "/deactivate")
  @CurrentRights
  public Response deactivate(@RestPath UUID id) {
    return change(
        id,
        AccountTypes.DEACTIVATE,
        (account, form) -> {
          operators.requireAnotherThan(account);
          account.deactivate(call.caller().runsEverything());
        });
  }

  @POST
  @Path(AccountTypes.ONE + "/grant-role")
  @CurrentRights
  public Response grantRole(@RestPath UUID id) {
    return change(id, AccountTypes.GRANT_ROLE, (account, form) -> account.grant(roles.read(form)));
  }

  @POST
  @Path(AccountTypes.ONE + "/revoke-role")
  @CurrentRights
  public Response revokeRole(@RestPath UUID id) {
    return change(
        id,
        AccountTypes.REVOKE_ROLE,
        (account, form) -> {
          UUID clinic = roles.read(form).clinic();
          if (clinic == null) {
            operators.requireAnotherThan(account);
          }
          account.revoke(clinic);
        });
  }

  private Response change(UUID id, Action<Account> action, BiConsumer<Account, Submission> effect) {
    return resources.change(AccountTypes.ACCOUNT, id, action, effect);
  }
}
