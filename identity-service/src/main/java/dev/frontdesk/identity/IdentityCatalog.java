package dev.frontdesk.identity;

import dev.frontdesk.identity.accesskeys.AccessKeyTypes;
import dev.frontdesk.identity.accounts.AccountTypes;
import dev.frontdesk.identity.accounts.AddressResource;
import dev.frontdesk.identity.authorization.AuthorizationTypes;
import dev.frontdesk.identity.clients.ClientTypes;
import dev.frontdesk.identity.links.LinkTypes;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.rights.RightsResource;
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
    RightsResource.describe(catalog);
    catalog
        .internal(AddressResource.OF_ACCOUNT)
        .share(Places.VERIFIED_ADDRESS, AddressResource.OF_ACCOUNT);
    catalog
        .internal(AddressResource.OF_ADMINS)
        .share(Places.ADMIN_ADDRESSES, AddressResource.OF_ADMINS);
    return catalog.resource(Notice.TYPE).build();
  }
}
