package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.identity.guessing.ClientAddress;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.StoredResources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Where anyone makes an account. */
@Path(AccountApi.REGISTRATION_PATH)
public class RegistrationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final StoredResources resources;
  private final AccountCreator creator;
  private final RegistrationQueue queue;
  private final ClientAddress address;

  RegistrationResource(
      CurrentCall call,
      DocumentReplies replies,
      StoredResources resources,
      AccountCreator creator,
      RegistrationQueue queue,
      ClientAddress address) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.creator = creator;
    this.queue = queue;
    this.address = address;
  }

  @GET
  public Response show() {
    return replies.shown(AccountApi.REGISTRATION.present(call.view(), Root.ROOT));
  }

  @POST
  public Response register() {
    Response created =
        queue.inTurn(
            address.get(),
            () ->
                resources.create(
                    AccountApi.REGISTRATION,
                    AccountApi.REGISTER,
                    AccountApi.ACCOUNT,
                    form -> creator.enrol(form, null)));
    if (replies.format() != Format.HTML) {
      return created;
    }
    // A browser would be sent to the account, which it may not see before it signs in.
    return replies.changed(Notice.REGISTERED.present(call.view()));
  }
}
