package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.Option;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Times;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;

/**
 * The documents and forms of an account's outside identities. Only its owner sees them, after a
 * sign-in by password.
 */
public final class OutsideIdentityApi {
  static final String LIST = AccountApi.ONE + "/outside-identities";
  static final String ONE = "/outside-identities/{id}";

  /** An account, and the providers of the clinics that it works for. */
  record Owner(Account account, List<IdentityProvider> providers) implements Located {
    @Override
    public String path() {
      return Urls.fill(LIST, account.id());
    }
  }

  static final Field<UUID> PROVIDER =
      Field.required(
          "provider",
          Message.of("identity.outside-identity.field.provider"),
          Values.id(),
          "The id of a provider of a clinic that the account works for.");

  static final Relation CONTINUE =
      new Relation(
          "continue",
          Message.of("identity.sign-in-page.continue"),
          "In the answer to link: the page to open in a browser, within ten minutes.",
          Format.HTML.mediaType());

  static final Action<Owner> LINK =
      Action.change(
              "link",
              Message.of("identity.outside-identity.form.link"),
              "Answers with the link continue. Whoever signs in at the provider from there becomes"
                  + " a way into this account.",
              AccountRules.<Owner>inPerson()
                  .and(
                      (view, owner) ->
                          Verdict.state(
                              !owner.providers().isEmpty(),
                              Messages.get("identity.outside-identity.no-provider"))))
          .withFields(PROVIDER, AccountFields.CURRENT_PASSWORD)
          .fittedBy(
              (view, owner, draft) ->
                  draft.change(
                      PROVIDER,
                      choice ->
                          choice.withOptions(
                              owner.providers().stream()
                                  .map(
                                      provider ->
                                          new Option(provider.label(), provider.id().toString()))
                                  .toList())));

  static final Action<OutsideIdentity> REMOVE =
      Action.change(
              "remove",
              Message.of("identity.outside-identity.form.unlink"),
              "Ends this way of signing in, and the sessions that came from it.",
              AccountRules.<OutsideIdentity>inPerson())
          .yielding(AccountApi.OUTSIDE_IDENTITIES);

  static final ResourceType<OutsideIdentity> IDENTITY =
      ResourceType.of(
              "outside-identity",
              OutsideIdentity.class,
              ONE,
              "Lets an account sign in through one clinic's provider.")
          .titled(identity -> identity.provider().label())
          .field(ClinicField.CLINIC, identity -> identity.provider().clinic())
          .field(ProviderApi.ISSUER, identity -> identity.provider().issuer())
          .field(
              Field.required(
                  "linkedAt",
                  Message.of("identity.outside-identity.field.linkedAt"),
                  Times.instant(),
                  "When it was linked."),
              identity -> identity.linkedAt().atZone(ZoneOffset.UTC))
          .link(
              Relation.COLLECTION,
              (view, identity) -> view.urls().local(LIST, identity.accountId()))
          .link(
              Relation.UP,
              (view, identity) -> view.urls().local(AccountApi.ONE, identity.accountId()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, identity -> identity.provider().clinic())
          .action(REMOVE)
          .visibleTo((caller, identity) -> AccountRules.ownsInPerson(caller, identity.accountId()));

  static final CollectionType<Owner, OutsideIdentity> IDENTITIES =
      new CollectionType<>(
          ResourceType.of(
                  AccountApi.OUTSIDE_IDENTITIES,
                  Owner.class,
                  LIST,
                  "The providers through which an account can sign in.")
              .titled(Message.of("identity.account.link.outside-identities"))
              .link(
                  Relation.UP,
                  (view, owner) -> view.urls().local(AccountApi.ONE, owner.account().id()))
              // Declared so that the vocabulary lists it.
              .link(CONTINUE, (view, owner) -> null)
              .action(LINK)
              .visibleTo(
                  (caller, owner) -> AccountRules.ownsInPerson(caller, owner.account().id())),
          IDENTITY);

  private OutsideIdentityApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog.resource(IDENTITY).collection(IDENTITIES);
  }
}
