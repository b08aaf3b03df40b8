package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.identity.guessing.ClientAddress;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.kit.http.Call;
import dev.frontdesk.kit.http.Replies;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.store.Resources;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Where anyone makes an account. */
@Path(AccountTypes.REGISTRATION_PATH)
public class RegistrationResource {
  private final Call call;
  private final Replies replies;
  private final Resources resources;
  private final Enrolment enrolment;
  private final RegistrationQueue queue;
  private final ClientAddress address;

  RegistrationResource(
      Call call,
      Replies replies,
      Resources resources,
      Enrolment enrolment,
      RegistrationQueue queue,
      ClientAddress address) {
    this.call = call;
    this.replies = replies;
    this.resources = resources;
    this.enrolment = enrolment;
    this.queue = queue;
    this.address = address;
  }

  @GET
  public Response show() {
    return replies.shown(AccountTypes.REGISTRATION.present(call.view(), Root.ROOT));
  }

  @POST
  public Response register() {
    Response created =
        queue.inTurn(
            address.get(),
            () ->
                resources.create(
                    AccountTypes.REGISTRATION,
                    AccountTypes.REGISTER,
                    AccountTypes.ACCOUNT,
                    form -> enrolment.enrol(form, null)));
    if (replies.format() != Format.HTML) {
      return created;
    }
    // A browser would be sent to the account, which it may not see before it signs in.
    return replies.changed(Notice.REGISTERED.present(call.view()));
  }
}
