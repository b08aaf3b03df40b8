package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.identity.guessing.PasswordAttempt;
import dev.frontdesk.identity.secrets.PasswordHasher;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.rights.NeedsCurrentRights;
import dev.frontdesk.kit.store.StoredResources;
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
  private final StoredResources resources;
  private final CurrentPasswordCheck currentPassword;
  private final PasswordHasher passwords;
  private final LastOperatorGuard operators;
  private final RoleReader roles;
  private final EmailAddressChanger addresses;
  private final CurrentCall call;

  AccountResource(
      StoredResources resources,
      CurrentPasswordCheck currentPassword,
      PasswordHasher passwords,
      LastOperatorGuard operators,
      RoleReader roles,
      EmailAddressChanger addresses,
      CurrentCall call) {
    this.resources = resources;
    this.currentPassword = currentPassword;
    this.passwords = passwords;
    this.operators = operators;
    this.roles = roles;
    this.addresses = addresses;
    this.call = call;
  }

  @GET
  @Path(AccountApi.ONE)
  public Response show(@RestPath UUID id) {
    return resources.show(AccountApi.ACCOUNT, id);
  }

  @PUT
  @Path(AccountApi.ONE)
  public Response update(@RestPath UUID id) {
    Optional<PasswordAttempt<SignInProof>> guess = currentPassword.check(id, AccountApi.UPDATE);
    return change(
        id,
        AccountApi.UPDATE,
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
          CurrentPasswordCheck.require(guess, account, form);
          addresses.apply(account, form);
          addresses.askToVerify(account);
        });
  }

  @POST
  @Path(AccountApi.ONE + "/change-password")
  public Response changePassword(@RestPath UUID id) {
    Optional<PasswordAttempt<SignInProof>> guess =
        currentPassword.check(id, AccountApi.CHANGE_PASSWORD);
    return change(
        id,
        AccountApi.CHANGE_PASSWORD,
        (account, form) -> {
          CurrentPasswordCheck.require(guess, account, form);
          account.changePassword(passwords.hash(form.get(AccountFields.NEW_PASSWORD)));
        });
  }

  @POST
  @Path(AccountApi.ONE + "/resend-verification")
  @NeedsCurrentRights
  public Response resendVerification(@RestPath UUID id) {
    return change(
        id, AccountApi.RESEND_VERIFICATION, (account, form) -> addresses.askToVerify(account));
  }

  @POST
  @Path(AccountApi.ONE + "/activate")
  @NeedsCurrentRights
  public Response activate(@RestPath UUID id) {
    return change(id, AccountApi.ACTIVATE, (account, form) -> account.activate());
  }

  @POST
  @Path(AccountApi.ONE + "/deactivate")
  @NeedsCurrentRights
  public Response deactivate(@RestPath UUID id) {
    return change(
        id,
        AccountApi.DEACTIVATE,
        (account, form) -> {
          operators.requireAnotherThan(account);
          account.deactivate(call.caller().runsEverything());
        });
  }

  @POST
  @Path(AccountApi.ONE + "/grant-role")
  @NeedsCurrentRights
  public Response grantRole(@RestPath UUID id) {
    return change(id, AccountApi.GRANT_ROLE, (account, form) -> account.grant(roles.read(form)));
  }

  @POST
  @Path(AccountApi.ONE + "/revoke-role")
  @NeedsCurrentRights
  public Response revokeRole(@RestPath UUID id) {
    return change(
        id,
        AccountApi.REVOKE_ROLE,
        (account, form) -> {
          UUID clinic = roles.read(form).clinic();
          if (clinic == null) {
            operators.requireAnotherThan(account);
          }
          account.revoke(clinic);
        });
  }

  private Response change(UUID id, Action<Account> action, BiConsumer<Account, Submission> effect) {
    return resources.change(AccountApi.ACCOUNT, id, action, effect);
  }
}
