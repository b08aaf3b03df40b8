package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceBuilder;

/** An account's links to the lists that belong to it, and who is shown each. */
final class AccountLinks {
  private AccountLinks() {}

  static ResourceBuilder<Account> showOn(ResourceBuilder<Account> type) {
    return type.link(
            Relation.COLLECTION,
            (view, account) ->
                view.caller().administersSomewhere() ? view.urls().local(AccountApi.LIST) : null)
        .link(
            new Relation(
                AccountApi.ACCESS_KEYS,
                Message.of("identity.account.link.access-keys"),
                "The account's keys for software that cannot do OAuth."),
            AccountRules.owner(),
            (view, account) -> view.urls().place(AccountApi.ACCESS_KEYS, account.id()).orElse(null))
        .link(
            new Relation(
                AccountApi.GRANTS,
                Message.of("identity.account.link.grants"),
                "The clients that the owner has allowed to act for them."),
            (view, account) ->
                AccountRules.ownsAtWork(view.caller(), account.id())
                    ? view.urls().place(AccountApi.GRANTS, account.id()).orElse(null)
                    : null)
        .link(
            new Relation(
                AccountApi.OUTSIDE_IDENTITIES,
                Message.of("identity.account.link.outside-identities"),
                "For staff: who the owner is at their clinics' sign-in providers."),
            AccountRules.owner(),
            (view, account) ->
                account.roles().isEmpty()
                    ? null
                    : view.urls().place(AccountApi.OUTSIDE_IDENTITIES, account.id()).orElse(null))
        .linkToPlace(
            new Relation(
                "access-log",
                Message.of("identity.account.link.access-log"),
                "For admins: what this person has read or changed of their clinics'"
                    + " patients."),
            PlaceNames.ACCESS_LOG_OF_ACTOR,
            (view, account) -> Audience.ADMIN.includes(view.caller()) ? account.id() : null);
  }
}
