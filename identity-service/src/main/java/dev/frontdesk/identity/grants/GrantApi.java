package dev.frontdesk.identity.grants;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.time.ZoneOffset;

/** The documents and form of an account's consents. Only its owner, in person, sees them. */
public final class GrantApi {
  static final String LIST = AccountApi.ONE + "/grants";
  static final String ONE = "/grants/{id}";

  static final Action<AppGrant> REVOKE =
      Action.change(
              "revoke",
              Message.of("identity.grant.form.revoke"),
              "Ends the client's refresh tokens for this person, and the calendar URLs, invitations"
                  + " and waiting work that it made with them. Its webhooks are switched off.",
              AccountRules.<AppGrant>inPersonAtWork())
          .yielding(AccountApi.GRANTS);

  static final ResourceType<AppGrant> GRANT =
      ResourceType.of(
              "grant",
              AppGrant.class,
              ONE,
              "A clinic's client that a person has allowed to act for them.")
          .titled(grant -> grant.client().name())
          .field(
              Field.required(
                  "name",
                  Message.of("identity.client.field.name"),
                  Values.text(200),
                  "The client's name."),
              grant -> grant.client().name())
          .field(
              Field.required(
                  "clientId",
                  Message.of("identity.client.field.clientId"),
                  Values.text(36),
                  "The OAuth client_id."),
              grant -> grant.client().id().toString())
          .field(ClinicField.CLINIC, grant -> grant.client().clinic())
          .field(
              Field.required(
                  "scope",
                  Message.of("identity.client.field.scope"),
                  Values.choice(Scope.class),
                  "What the client may do: read, write or full."),
              AppGrant::scope)
          .field(
              Field.optional(
                  "allowedAt",
                  Message.of("identity.grant.field.allowedAt"),
                  Times.instant(),
                  "When it was allowed. Release 0.1 did not record that."),
              grant -> grant.allowedAt() == null ? null : grant.allowedAt().atZone(ZoneOffset.UTC))
          .link(Relation.COLLECTION, (view, grant) -> view.urls().local(LIST, grant.accountId()))
          .link(Relation.UP, (view, grant) -> view.urls().local(AccountApi.ONE, grant.accountId()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, grant -> grant.client().clinic())
          .action(REVOKE)
          .visibleTo(
              (caller, grant) ->
                  AccountRules.ownsAtWork(caller, grant.accountId())
                      && caller.reaches(grant.client().clinic()));

  static final CollectionType<Account, AppGrant> GRANTS =
      new CollectionType<>(
          ResourceType.of(
                  AccountApi.GRANTS, Account.class, LIST, "The clients that may act for a person.")
              .titled(Message.of("identity.account.link.grants"))
              .link(Relation.UP, (view, account) -> view.urls().local(AccountApi.ONE, account.id()))
              .visibleTo((caller, account) -> AccountRules.ownsAtWork(caller, account.id())),
          GRANT);

  private GrantApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog.resource(GRANT).collection(GRANTS);
  }
}
