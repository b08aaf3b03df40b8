package dev.frontdesk.identity.tokens;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.identity.settings.IdentityConfig;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Viewpoint;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** Says how to get a token. */
@Path(TokenApi.LOGIN_PATH)
public class LoginResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final IdentityConfig config;

  LoginResource(CurrentCall call, DocumentReplies replies, IdentityConfig config) {
    this.call = call;
    this.replies = replies;
    this.config = config;
  }

  @GET
  public Response show() {
    // A 401 leads here, so the token that caused it must not be looked at.
    call.ignoreToken();
    Viewpoint view = call.view();
    Document.Builder document = TokenApi.LOGIN.present(view, Root.ROOT).toBuilder();
    if (config.passwordGrant()) {
      document.form(
          new Form(
              "login",
              Messages.get("identity.login.get-token"),
              "POST",
              view.urls().local(OAuthEndpoints.TOKEN),
              List.of(
                  Property.hidden("grant_type", PasswordGrant.TYPE),
                  AccountFields.USERNAME.property(),
                  AccountFields.PASSWORD.property(),
                  Field.optional(
                          "scope",
                          Message.of("identity.login.field.scope"),
                          Values.choice(Scope.class),
                          "What the token may be used for.")
                      .property())));
    }
    return replies.shown(document.build());
  }
}
