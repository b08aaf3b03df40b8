package dev.frontdesk.identity.providers;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.accounts.AccountRules;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import java.util.List;
import java.util.UUID;

/** The documents and forms of a clinic's providers. Only its admins see them. */
public final class ProviderApi {
  static final String LIST = "/clinics/{id}/identity-providers";
  static final String ONE = "/identity-providers/{id}";

  /** The clinic whose list it is. */
  record OfClinic(UUID id) implements Located {
    @Override
    public String path() {
      return Urls.fill(LIST, id);
    }
  }

  static final Field<String> NAME =
      Field.required(
          "name",
          Message.of("identity.provider.field.name"),
          Values.text(100),
          "What the login page calls it.");
  static final Field<String> ISSUER =
      Field.required(
          "issuer",
          Message.of("identity.provider.field.issuer"),
          Values.text("url", 500)
              .check(
                  url -> !url.contains("?") && !url.contains("/.well-known/"),
                  Message.of("identity.provider.not-an-issuer")),
          "The provider's issuer URL, to the letter. It must pass the same check as a webhook's"
              + " URL, and cannot be changed.");
  static final Field<String> CLIENT_ID =
      Field.required(
          "clientId",
          Message.of("identity.client.field.clientId"),
          Values.text(500),
          "Frontdesk's client_id at the provider.");
  static final Field<String> CLIENT_SECRET =
      Field.required(
          "clientSecret",
          Message.of("identity.client.field.clientSecret"),
          Values.password(1000),
          "Its secret. It is never shown.");
  static final Field<Boolean> COUNTS =
      Field.optional(
              "countsAsSecondFactor",
              Message.of("identity.provider.field.countsAsSecondFactor"),
              Values.flag(),
              "Whether a sign-in there stands for a second factor at this clinic.")
          .byDefault(false);
  static final Field<String> WARNING =
      Field.optional(
          "warning",
          Message.of("identity.provider.field.warning"),
          Values.text(1000),
          "In the answer to create: why the provider could not be reached.");
  private static final Field<String> REDIRECT_URI =
      Field.required(
          "redirectUri",
          Message.of("identity.provider.field.redirectUri"),
          Values.text(2000),
          "What to register at the provider. It is the same for all of a clinic's.");

  static final Action<OfClinic> CREATE =
      Action.create(
          Message.of("identity.provider.form.create"),
          "identity-provider",
          List.of(NAME, ISSUER, CLIENT_ID, CLIENT_SECRET, COUNTS),
          AccountRules.<OfClinic>inPersonAtWork());
  static final Action<IdentityProvider> UPDATE =
      Action.update(
          Message.of("identity.account.form.update"),
          List.of(NAME, CLIENT_ID, CLIENT_SECRET.asOptional(), COUNTS),
          AccountRules.<IdentityProvider>inPersonAtWork());
  static final Action<IdentityProvider> REMOVE =
      Action.change(
              "remove",
              Message.of("identity.client.form.remove"),
              "Removes the provider, unlinks all who sign in through it, and ends their sessions.",
              AccountRules.<IdentityProvider>inPersonAtWork())
          .yielding(PlaceNames.IDENTITY_PROVIDERS);

  static final ResourceType<IdentityProvider> PROVIDER =
      ResourceType.of(
              "identity-provider",
              IdentityProvider.class,
              ONE,
              "An OpenID Connect provider through which a clinic's staff sign in.")
          .titled(IdentityProvider::name)
          .field(ClinicField.CLINIC, IdentityProvider::clinic)
          .field(NAME, IdentityProvider::name)
          .field(ISSUER, IdentityProvider::issuer)
          .field(CLIENT_ID, IdentityProvider::clientId)
          .field(COUNTS, IdentityProvider::countsAsSecondFactor)
          .fieldFor(
              REDIRECT_URI,
              (view, provider) -> redirectUri(view.urls().origin(), provider.clinic()))
          .shownOnce(WARNING)
          .link(Relation.COLLECTION, (view, provider) -> view.urls().local(LIST, provider.clinic()))
          .linkTo(Relation.CLINIC, PlaceNames.CLINIC, IdentityProvider::clinic)
          .action(UPDATE)
          .action(REMOVE)
          .visibleTo((caller, provider) -> caller.administers(provider.clinic()));

  static final CollectionType<OfClinic, IdentityProvider> PROVIDERS =
      new CollectionType<>(
          ResourceType.of(
                  PlaceNames.IDENTITY_PROVIDERS,
                  OfClinic.class,
                  LIST,
                  "A clinic's sign-in providers, oldest first.")
              .titled(Message.of("identity.provider.title.providers"))
              .fieldFor(
                  REDIRECT_URI, (view, clinic) -> redirectUri(view.urls().origin(), clinic.id()))
              .linkToPlace(Relation.UP, PlaceNames.CLINIC, (view, clinic) -> clinic.id())
              .action(CREATE)
              .visibleTo((caller, clinic) -> caller.administers(clinic.id())),
          PROVIDER);

  private ProviderApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog
        .resource(PROVIDER)
        .collection(PROVIDERS)
        .share(PlaceNames.IDENTITY_PROVIDERS, LIST)
        .unique("identity_provider_issuer", ISSUER, Message.of("identity.provider.issuer-taken"));
  }

  /**
   * Each clinic has its own, so that one clinic's provider cannot be sent a code that another's has
   * issued (RFC 9700, 4.4).
   */
  static String redirectUri(String origin, UUID clinic) {
    return origin + Urls.fill(FixedPaths.PROVIDER_CALLBACK, clinic);
  }
}
