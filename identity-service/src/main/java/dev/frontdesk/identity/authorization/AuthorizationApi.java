package dev.frontdesk.identity.authorization;

import static dev.frontdesk.identity.oauth.OAuthEndpoints.parameter;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Operation;
import java.util.List;
import java.util.stream.Stream;

/** Describes the authorization endpoint and the targets of its pages. */
public final class AuthorizationApi {
  private static final List<Field<?>> REQUEST =
      List.of(
          parameter("response_type", "Always code."),
          parameter("client_id", "The client."),
          parameter(
              "redirect_uri",
              "One of the client's redirect URIs, to the letter. On loopback the port is free."),
          parameter("scope", "read, write or full. By default, all that the client may have."),
          parameter("state", "Comes back unchanged with the code."),
          parameter("code_challenge", "The PKCE challenge."),
          parameter("code_challenge_method", "Always S256."));

  public static final Operation.Answer PAGE_OR_REDIRECT =
      new Operation.Answer(List.of(200, 303), List.of(), List.of(Format.HTML.mediaType()));

  private AuthorizationApi() {}

  public static void describe(Catalog.Builder catalog) {
    catalog
        .operation(
            new Operation(
                "authorize",
                "GET",
                OAuthEndpoints.AUTHORIZE,
                "The RFC 6749 authorization endpoint, which shows the login page.",
                Operation.Access.OPEN,
                REQUEST,
                null,
                PAGE_OR_REDIRECT))
        .operation(
            post(
                "sign-in",
                OAuthEndpoints.AUTHORIZE,
                "The target of the login page.",
                parameter("username", "A username or an address."),
                parameter("password", "Its password.")))
        .operation(
            post(
                "enter-second-factor",
                OAuthEndpoints.SECOND_FACTOR,
                "The target of the page that asks for the second factor.",
                parameter("ticket", "From the page."),
                parameter("code", "The app's code, or a recovery code.")))
        .operation(
            new Operation(
                "choose-provider",
                "GET",
                OAuthEndpoints.PROVIDER,
                "Where the login page's links to providers lead. Without a provider, it asks for a"
                    + " clinic's name.",
                Operation.Access.OPEN,
                Stream.concat(
                        REQUEST.stream(),
                        Stream.of(
                            parameter("provider", "From the page."),
                            parameter("find", "Part of a clinic's name.")))
                    .toList(),
                null,
                PAGE_OR_REDIRECT))
        .operation(
            post(
                "consent",
                OAuthEndpoints.CONSENT,
                "The target of the consent page.",
                parameter("ticket", "From the page."),
                parameter("decision", "allow or deny.")));
  }

  private static Operation post(String id, String path, String meaning, Field<?>... more) {
    List<Field<?>> fields = Stream.concat(REQUEST.stream(), Stream.of(more)).toList();
    return new Operation(
        id,
        "POST",
        path,
        meaning,
        Operation.Access.OPEN,
        List.of(),
        Operation.Body.form(fields, false),
        PAGE_OR_REDIRECT);
  }
}
