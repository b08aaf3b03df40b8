package dev.frontdesk.identity;

import dev.frontdesk.identity.accesskeys.AccessKeyApi;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.EmailAddressResource;
import dev.frontdesk.identity.authorization.AuthorizationApi;
import dev.frontdesk.identity.clients.ClientApi;
import dev.frontdesk.identity.codes.SignInCodeApi;
import dev.frontdesk.identity.grants.GrantApi;
import dev.frontdesk.identity.invitations.StaffInvitationApi;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.identity.providers.OutsideIdentityApi;
import dev.frontdesk.identity.providers.ProviderApi;
import dev.frontdesk.identity.rights.RightsResource;
import dev.frontdesk.identity.sso.SsoApi;
import dev.frontdesk.identity.tokens.TokenApi;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Catalog;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The catalog of every resource and operation that the identity service offers. */
final class IdentityCatalog {
  @Produces
  @Singleton
  Catalog catalog() {
    Catalog.Builder catalog = Catalog.of("identity");
    TokenApi.describe(catalog);
    AccountApi.describe(catalog);
    ClientApi.describe(catalog);
    AccessKeyApi.describe(catalog);
    AuthorizationApi.describe(catalog);
    MailedLinkApi.describe(catalog);
    SignInCodeApi.describe(catalog);
    GrantApi.describe(catalog);
    ProviderApi.describe(catalog);
    OutsideIdentityApi.describe(catalog);
    SsoApi.describe(catalog);
    StaffInvitationApi.describe(catalog);
    RightsResource.describe(catalog);
    catalog
        .internal(EmailAddressResource.OF_ACCOUNT)
        .share(PlaceNames.VERIFIED_ADDRESS, EmailAddressResource.OF_ACCOUNT);
    catalog
        .internal(EmailAddressResource.OF_ADMINS)
        .share(PlaceNames.ADMIN_ADDRESSES, EmailAddressResource.OF_ADMINS);
    return catalog.resource(Notice.TYPE).build();
  }
}
