package dev.frontdesk.acceptance.isolation;

import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.TestAccount;
import dev.frontdesk.acceptance.harness.TestClinic;
import dev.frontdesk.acceptance.identity.OAuthClient;
import dev.frontdesk.acceptance.identity.ScriptedProvider;
import dev.frontdesk.client.Resource;
import java.util.Map;

/** The scene's consent, staff invitation, provider and outside identity. */
final class SignInWays {
  private SignInWays() {}

  /** Makes them, and gives what fills their paths. */
  static Map<String, String> add(TestClinic clinic, OAuthClient client, TestAccount owner) {
    client.onBehalfOf(owner);
    Resource invitation =
        clinic
            .admin()
            .home()
            .follow("accounts")
            .submit(
                "invite",
                Map.of(
                    "name",
                    Scene.MARK + " Newcomer",
                    "email",
                    Frontdesk.unique("newcomer") + "@example.org"));
    try (ScriptedProvider script = new ScriptedProvider()) {
      Resource provider = script.addTo(clinic, Map.of());
      script.link(provider, clinic.account("staff"), "subject");
      return Map.of(
          "grant",
              owner
                  .client()
                  .home()
                  .follow("my-account")
                  .follow("grants")
                  .items()
                  .filter(grant -> grant.text("clientId").equals(client.id()))
                  .findFirst()
                  .orElseThrow()
                  .id(),
          "staff-invitation", invitation.id(),
          "identity-provider", provider.id(),
          "outside-identity",
              clinic
                  .staff()
                  .home()
                  .follow("my-account")
                  .follow("outside-identities")
                  .items()
                  .findFirst()
                  .orElseThrow()
                  .id());
    }
  }
}
