package dev.frontdesk.identity.tokens;

import static dev.frontdesk.identity.oauth.OAuthEndpoints.parameter;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.identity.accounts.AccountApi;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.links.MailedLinkApi;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.oauth.OAuthError;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import java.util.List;

/** The login document, and the description of the endpoints that it leads to. */
public final class TokenApi {
  static final String LOGIN_PATH = "/login";

  static final ResourceType<Root> LOGIN =
      ResourceType.of(
              "login",
              Root.class,
              LOGIN_PATH,
              "How to get an access token. Where the password grant is on, its form login answers"
                  + " with one.")
          .titled(root -> Relation.LOGIN.title())
          .field(
              Field.required(
                  "instructions",
                  Message.of("identity.token.field.instructions"),
                  Values.text(500),
                  "How to get a token and send it."),
              root ->
                  "Give an OAuth 2 library the oauth-metadata link. People sign in by authorization"
                      + " code with PKCE; a clinic's software uses client credentials. Send the"
                      + " token as Authorization: Bearer TOKEN.")
          .field(
              Field.required(
                  "clientId",
                  Message.of("identity.token.field.clientId"),
                  Values.text(100),
                  "The built-in public client, for a program on a person's own computer."),
              root -> ClientLookup.COMMAND_LINE.id())
          .field(
              Field.required(
                  "redirectUri",
                  Message.of("identity.token.field.redirectUri"),
                  Values.text(100),
                  "The public client's redirect URI, which may have any port."),
              root -> ClientLookup.COMMAND_LINE.redirectUris().get(0))
          .link(
              Relation.OAUTH_METADATA, (view, root) -> view.urls().local(FixedPaths.OAUTH_METADATA))
          .link(
              AccountApi.REGISTER_RELATION, (view, root) -> AccountApi.registrationUrl(view.urls()))
          .link(MailedLinkApi.RESET_PASSWORD, (view, root) -> MailedLinkApi.resetUrl(view.urls()))
          .offers(
              "login",
              "Answers with a token, as RFC 6749 says. Only where the password grant is on.",
              List.of(
                  parameter("grant_type", "Always password."),
                  AccountFields.USERNAME,
                  AccountFields.PASSWORD,
                  parameter("scope", "read, write or full.")))
          .openToAnyone();

  private static final Field<String> CLIENT_ID =
      parameter("client_id", "The client, unless it is named by HTTP Basic.");
  private static final Field<String> CLIENT_SECRET =
      parameter("client_secret", "Its secret, unless it is sent by HTTP Basic.");

  private TokenApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog
        .resource(LOGIN)
        .operation(
            post(
                "get-token",
                OAuthEndpoints.TOKEN,
                "The RFC 6749 token endpoint.",
                TokenResponses.MEMBERS,
                List.of(
                    parameter("grant_type", "One of the grants that the metadata lists."),
                    CLIENT_ID,
                    CLIENT_SECRET,
                    parameter(
                        "scope", "read, write or full. By default, all that the client may have."),
                    parameter(
                        "code",
                        "For authorization_code, or the six digits of a mailed code. For password:"
                            + " the code of the account's second factor, if it has one."),
                    parameter(
                        "challenge",
                        "For a mailed code: from the form sign-in of a clinic's sign-in-code."),
                    parameter("code_verifier", "For authorization_code: the PKCE verifier."),
                    parameter(
                        "redirect_uri",
                        "For authorization_code: the URI that the code was sent to."),
                    parameter("refresh_token", "For refresh_token."),
                    parameter("username", "For password: a username or an address."),
                    parameter("password", "For password."))))
        .operation(
            post(
                "revoke-token",
                OAuthEndpoints.REVOKE,
                "RFC 7009: ends a refresh token and its whole family.",
                List.of(),
                List.of(parameter("token", "The refresh token."), CLIENT_ID, CLIENT_SECRET)))
        .operation(
            Operation.get(
                "get-oauth-metadata",
                FixedPaths.OAUTH_METADATA,
                Operation.Access.OPEN,
                Form.JSON,
                Relation.OAUTH_METADATA.meaning()))
        .operation(
            Operation.get(
                "get-jwks",
                FixedPaths.JWKS,
                Operation.Access.OPEN,
                Form.JSON,
                "The public keys that access tokens are signed with."))
        .root(Relation.LOGIN, LOGIN_PATH, Audience.ANYONE)
        .root(Relation.OAUTH_METADATA, FixedPaths.OAUTH_METADATA, Audience.ANYONE)
        .share(PlaceNames.LOGIN, LOGIN_PATH)
        .share(PlaceNames.TOKEN, OAuthEndpoints.TOKEN);
  }

  private static Operation post(
      String id, String path, String meaning, List<Field<?>> answer, List<Field<?>> fields) {
    return new Operation(
        id,
        "POST",
        path,
        meaning,
        Operation.Access.OPEN,
        List.of(),
        Operation.Body.form(fields, false),
        Operation.Answer.json(answer, OAuthError.MEMBERS));
  }
}
