package dev.frontdesk.identity;

import dev.frontdesk.identity.accounts.AccountTypes;
import dev.frontdesk.identity.clients.ClientTypes;
import dev.frontdesk.identity.tokens.TokenTypes;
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
    return catalog.build();
  }
}
