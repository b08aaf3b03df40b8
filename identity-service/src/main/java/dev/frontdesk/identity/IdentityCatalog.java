package dev.frontdesk.identity;

import dev.frontdesk.identity.accesskeys.AccessKeyTypes;
import dev.frontdesk.identity.accounts.AccountTypes;
import dev.frontdesk.identity.accounts.AddressResource;
import dev.frontdesk.identity.authorization.AuthorizationTypes;
import dev.frontdesk.identity.clients.ClientTypes;
import dev.frontdesk.identity.links.LinkTypes;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.tokens.TokenTypes;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.resource.Catalog;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** All that this service offers. */
final class IdentityCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    Catalog.Builder catalog = Catalog.of("identity");
    TokenTypes.describe(catalog);
    AccountTypes.describe(catalog);
    ClientTypes.describe(catalog);
    AccessKeyTypes.describe(catalog);
    AuthorizationTypes.describe(catalog);
    LinkTypes.describe(catalog);
    catalog.internal(AddressResource.PATH).share(Places.VERIFIED_ADDRESS, AddressResource.PATH);
    return catalog.resource(Notice.TYPE).build();
  }
}
