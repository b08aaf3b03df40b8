package dev.frontdesk.identity.accesskeys;

import dev.frontdesk.hypermedia.fields.Field;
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
import java.time.temporal.ChronoUnit;
import java.util.List;

/** The documents and forms of access keys. Only the account's owner, in person, sees them. */
public final class AccessKeyApi {
  static final String LIST = AccountApi.ONE + "/access-keys";
  static final String ONE = "/access-keys/{id}";

  static final Field<String> NAME =
      Field.optional(
              "name",
              Message.of("identity.access-key.field.name"),
              Values.text(200),
              "What the key is for.")
          .byDefault("Access key");
  static final Field<Scope> SCOPE =
      Field.optional(
              "scope",
              Message.of("identity.access-key.field.scope"),
              Values.choice(Scope.class),
              "What the key may be used for: read, write or full.")
          .byDefault(Scope.FULL);

  static final Action<Account> CREATE =
      Action.create(
              Message.of("identity.access-key.form.create"),
              "access-key",
              List.of(ClinicField.CLINIC, NAME, SCOPE),
              AccountRules.owner())
          .fittedBy((view, account, draft) -> ClinicField.fit(view.caller(), draft));

  static final Action<AccessKey> REVOKE =
      Action.change(
              "revoke",
              Message.of("identity.access-key.form.revoke"),
              "Ends the key at once.",
              AccountRules.<AccessKey>inPerson())
          .yielding(AccountApi.ACCESS_KEYS);

  static final ResourceType<AccessKey> KEY =
      ResourceType.of(
              "access-key",
              AccessKey.class,
              ONE,
              "Stands for one account at one clinic. The answer to create also holds accessKey,"
                  + " which is never shown again. Send that in the header X-Access-Key. The query"
                  + " parameter accessKey is deprecated, because URLs end up in logs.")
          .titled(AccessKey::name)
          .field(NAME, AccessKey::name)
          .field(ClinicField.CLINIC, AccessKey::clinic)
          .field(SCOPE, AccessKey::scope)
          .shownOnce(
              Field.optional(
                  "accessKey",
                  Message.of("identity.access-key.field.accessKey"),
                  Values.text(200),
                  "The key itself. Shown once, by create."))
          .field(
              Field.required(
                  "createdAt",
                  Message.of("identity.access-key.field.createdAt"),
                  Values.text(40).withFormat("date-time"),
                  "When the key was made."),
              key -> key.createdAt().truncatedTo(ChronoUnit.SECONDS).toString())
          .link(Relation.COLLECTION, (view, key) -> view.urls().local(LIST, key.proof().account()))
          .link(
              Relation.UP, (view, key) -> view.urls().local(AccountApi.ONE, key.proof().account()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, AccessKey::clinic)
          .action(REVOKE)
          .visibleTo((caller, key) -> AccountRules.ownsInPerson(caller, key.proof().account()));

  static final CollectionType<Account, AccessKey> KEYS =
      new CollectionType<>(
          ResourceType.of(
                  AccountApi.ACCESS_KEYS,
                  Account.class,
                  LIST,
                  "An account's access keys that still work.")
              .titled(Message.of("identity.access-key.title.keys"))
              .link(Relation.UP, (view, account) -> view.urls().local(AccountApi.ONE, account.id()))
              .action(CREATE)
              .visibleTo((caller, account) -> AccountRules.ownsInPerson(caller, account.id())),
          KEY);

  private AccessKeyApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog.resource(KEY).collection(KEYS);
  }
}
