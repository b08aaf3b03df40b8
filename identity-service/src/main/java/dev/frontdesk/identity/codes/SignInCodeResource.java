package dev.frontdesk.identity.codes;

import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.clients.ClientLookup;
import dev.frontdesk.identity.clinics.ClinicLookup;
import dev.frontdesk.identity.guessing.ClientAddress;
import dev.frontdesk.identity.oauth.OAuthEndpoints;
import dev.frontdesk.kit.caller.CallerClaims;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.jboss.resteasy.reactive.RestPath;

@Path(SignInCodeApi.PATH)
public class SignInCodeResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ClinicLookup clinics;
  private final ClientAddress network;
  private final SignInCodeService codes;

  SignInCodeResource(
      CurrentCall call,
      DocumentReplies replies,
      ClinicLookup clinics,
      ClientAddress network,
      SignInCodeService codes) {
    this.call = call;
    this.replies = replies;
    this.clinics = clinics;
    this.network = network;
    this.codes = codes;
  }

  @GET
  public Response show(@RestPath UUID id) {
    SignInCodeApi.FrontDoor door = open(id);
    return replies.shown(SignInCodeApi.TYPE.present(call.view(), door));
  }

  @POST
  public Response send(@RestPath UUID id) {
    SignInCodeApi.FrontDoor door = open(id);
    Submission form = call.admit(SignInCodeApi.TYPE, door, SignInCodeApi.SEND).orElseThrow();
    String challenge =
        codes.send(
            id,
            door.sender(),
            form.get(AccountFields.EMAIL, EmailAddresses::checked),
            form.get(SignInCodeApi.NAME),
            network.get());
    Form signIn =
        new Form(
            SignInCodeApi.SIGN_IN,
            Messages.get("identity.sign-in-code.form.sign-in"),
            "POST",
            call.urls().local(OAuthEndpoints.TOKEN),
            List.of(
                Property.hidden("grant_type", CallerClaims.MAILED_CODE_GRANT),
                Property.hidden("client_id", ClientLookup.COMMAND_LINE.id()),
                Property.hidden(SignInCodeApi.CHALLENGE.name(), challenge),
                SignInCodeApi.CODE.property()));
    return replies.once(
        200, SignInCodeApi.TYPE.present(call.view(), door).toBuilder().form(signIn).build());
  }

  private SignInCodeApi.FrontDoor open(UUID clinic) {
    call.ignoreToken();
    return new SignInCodeApi.FrontDoor(
        clinic, clinics.withFrontDoor(clinic).orElseThrow(CurrentCall::notFound));
  }
}
