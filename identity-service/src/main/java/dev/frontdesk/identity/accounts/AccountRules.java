package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.Rule;
import dev.frontdesk.kit.resource.Verdict;
import java.util.Objects;
import java.util.UUID;

/** Who may see an account, and who may change it. */
public final class AccountRules {
  private AccountRules() {}

  /**
   * Allows only a person, and not a client acting for one. Such software must not keep access after
   * it is removed, so it may change no account and create no key or client.
   */
  public static <T> Rule<T> inPerson() {
    return (view, subject) ->
        Verdict.right(
            view.caller().isAccount() && view.caller().onlyClinic() == null,
            view.caller().isByProvider()
                ? Messages.get("identity.account-rules.not-through-provider")
                : Messages.get("identity.account-rules.in-person-only"));
  }

  /**
   * As {@link #inPerson}, but a person who came through a clinic's provider passes too. For what
   * concerns only that clinic.
   */
  public static <T> Rule<T> inPersonAtWork() {
    return (view, subject) ->
        view.caller().isByProvider()
            ? Verdict.ALLOWED
            : AccountRules.<T>inPerson().check(view, subject);
  }

  public static Rule<Account> owner() {
    return AccountRules.<Account>inPerson()
        .and(
            (view, account) ->
                Verdict.right(
                    view.caller().is(account.id()),
                    Messages.get("identity.account-rules.owner-only")));
  }

  public static <T> Rule<T> anAdmin() {
    return AccountRules.<T>inPersonAtWork()
        .and(
            (view, subject) ->
                Verdict.right(
                    view.caller().administersSomewhere(),
                    Messages.get("identity.account-rules.admins-only")));
  }

  public static boolean ownsInPerson(Caller caller, UUID account) {
    return caller.is(account) && caller.onlyClinic() == null;
  }

  /** Whether the caller is the account's owner in person, also if through a provider. */
  public static boolean ownsAtWork(Caller caller, UUID account) {
    return caller.is(account) && (caller.onlyClinic() == null || caller.isByProvider());
  }

  public static Verdict aService(Caller caller) {
    return Verdict.right(caller.isService(), Messages.get("identity.account-rules.services-only"));
  }

  static boolean visible(Caller caller, Account account) {
    return (caller.is(account.id()) && !isFormerHolder(caller, account))
        || caller.runsEverything()
        || createdFor(caller, account)
        || account.roles().keySet().stream().anyMatch(caller::administers);
  }

  /**
   * The operator, or an admin of the clinic that created the account, while all of the account's
   * roles are at that admin's clinics.
   */
  static Rule<Account> keeper() {
    return AccountRules.<Account>inPersonAtWork()
        .and(
            (view, account) -> {
              Caller caller = view.caller();
              return Verdict.right(
                  caller.runsEverything()
                      || (createdFor(caller, account)
                          && !account.operator()
                          && account.roles().keySet().stream().allMatch(caller::administers)),
                  Messages.get("identity.account-rules.operator-or-own-admin-only"));
            });
  }

  /** Nobody is the keeper of their own account, or they could do without its password. */
  static Rule<Account> ownerOrKeeper() {
    return (view, account) ->
        (view.caller().is(account.id()) ? owner() : keeper()).check(view, account);
  }

  static Rule<Account> mayUndoDeactivation() {
    return (view, account) ->
        Verdict.right(
            view.caller().runsEverything() || !account.deactivatedByOperator(),
            Messages.get("identity.account-rules.deactivated-by-operator"));
  }

  /** The operator can repeat an admin's deactivation, which makes it the operator's. */
  static Rule<Account> notDeactivatedYet() {
    return (view, account) ->
        Verdict.unlessDone(
            !account.active()
                && (account.deactivatedByOperator() || !view.caller().runsEverything()),
            Messages.get("identity.account-rules.account-deactivated"));
  }

  static Rule<Account> hasRevocableRole() {
    return (view, account) ->
        Verdict.state(
            (account.operator() && view.caller().runsEverything())
                || account.roles().keySet().stream().anyMatch(view.caller()::administers),
            Messages.get("identity.account-rules.no-role-to-revoke"));
  }

  /** Whether the token is from before the owner of the address took the account over. */
  private static boolean isFormerHolder(Caller caller, Account account) {
    return account.emailVerified()
        && !caller.profile().emailVerified()
        && !Objects.equals(caller.origin().generation(), account.proof().generation());
  }

  private static boolean createdFor(Caller caller, Account account) {
    UUID home = account.homeClinic();
    return home != null && caller.administers(home);
  }
}
