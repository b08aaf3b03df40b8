package dev.frontdesk.identity.clients;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Rule;
import java.util.List;

/** The documents and forms of a clinic's clients. */
public final class ClientApi {
  static final String LIST = "/clients";
  static final String ONE = LIST + "/{id}";
  private static final int MAX_REDIRECT_URIS = 20;

  static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("identity.client.field.name"),
          Values.text(200),
          "What the consent page calls the software.");
  static final Field<Scope> SCOPE =
      Field.optional(
              "scope",
              Message.of("identity.client.field.scope"),
              Values.choice(Scope.class),
              "The most that its tokens may do: read, write or full.")
          .byDefault(Scope.FULL);
  static final Field<List<String>> REDIRECT_URIS =
      Field.optional(
          "redirectUris",
          Message.of("identity.client.field.redirectUris"),
          Values.listOf(
                  Values.text(2000)
                      .check(
                          RedirectUris::registrable,
                          Message.of("identity.client.redirect-uri-invalid")))
              .check(
                  uris -> uris.size() <= MAX_REDIRECT_URIS,
                  Message.of("identity.client.too-many-redirect-uris", MAX_REDIRECT_URIS)),
          "Where people may be sent back to with a code. Needed only to act on a person's behalf.");
  static final Field<String> CLIENT_ID =
      Field.required(
          "clientId",
          Message.of("identity.client.field.clientId"),
          Values.text(36),
          "The OAuth client_id.");

  /** Only the answers to create and rotate-secret fill it. */
  static final Field<String> CLIENT_SECRET =
      Field.optional(
          "clientSecret",
          Message.of("identity.client.field.clientSecret"),
          Values.text(100),
          "The OAuth client_secret. Shown once, by create and by rotate-secret.");

  static final Action<Root> CREATE =
      Action.create(
              Message.of("identity.client.form.create"),
              "client",
              List.of(ClinicField.CLINIC, NAME, SCOPE, REDIRECT_URIS),
              AccountRules.<Root>anAdmin())
          .fittedBy((view, root, draft) -> ClinicField.fit(view.caller(), draft));

  private static final Rule<Client> ADMIN_IN_PERSON =
      AccountRules.<Client>inPersonAtWork().and(Rule.adminOf(Client::clinic));

  static final Action<Client> ROTATE_SECRET =
      Action.change(
          "rotate-secret",
          Message.of("identity.client.form.rotate-secret"),
          "Makes a new secret and shows it once. The old one stops working at once.",
          ADMIN_IN_PERSON);
  static final Action<Client> REMOVE =
      Action.change(
              "remove",
              Message.of("identity.client.form.remove"),
              "Removes the client. It gets no more tokens, and its refresh tokens end.",
              ADMIN_IN_PERSON)
          .yielding("clients");

  static final ResourceType<Client> CLIENT =
      ResourceType.of(
              "client",
              Client.class,
              ONE,
              "Outside software that a clinic has let in. The answers to create and rotate-secret"
                  + " also hold clientSecret, which is never shown again.")
          .titled(Client::name)
          .field(ClinicField.CLINIC, Client::clinic)
          .field(NAME, Client::name)
          .field(SCOPE, Client::scope)
          .field(REDIRECT_URIS, Client::redirectUris)
          .field(CLIENT_ID, client -> client.id().toString())
          .shownOnce(CLIENT_SECRET)
          .link(Relation.COLLECTION, (view, client) -> view.urls().local(LIST))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, Client::clinic)
          .action(ROTATE_SECRET)
          .action(REMOVE)
          .visibleTo((caller, client) -> caller.administers(client.clinic()));

  static final CollectionType<Root, Client> CLIENTS =
      new CollectionType<>(
          ResourceType.of(
                  "clients",
                  Root.class,
                  LIST,
                  "The OAuth clients of the clinics that the caller administers.")
              .titled(Message.of("identity.client.title.clients"))
              .query(ClinicField.CLINIC)
              .action(CREATE)
              .visibleTo((caller, root) -> true),
          CLIENT);

  private ClientApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog
        .resource(CLIENT)
        .collection(CLIENTS)
        .root(
            new Relation(
                "clients", Message.of("identity.client.link.clients"), CLIENTS.frame().meaning()),
            LIST,
            Audience.ADMIN);
  }
}
