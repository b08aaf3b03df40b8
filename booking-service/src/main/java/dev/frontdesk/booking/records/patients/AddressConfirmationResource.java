package dev.frontdesk.booking.records.patients;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.http.DocumentReplies;
import dev.frontdesk.kit.store.Transactions;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Confirms an e-mail address. The mailed link is the credential, so any access token is ignored.
 */
@Path(AddressConfirmationApi.PATH)
public class AddressConfirmationResource {
  private final CurrentCall call;
  private final DocumentReplies replies;
  private final ConfirmationLinks links;
  private final PatientAddresses addresses;

  AddressConfirmationResource(
      CurrentCall call,
      DocumentReplies replies,
      ConfirmationLinks links,
      PatientAddresses addresses) {
    this.call = call;
    this.replies = replies;
    this.links = links;
    this.addresses = addresses;
  }

  @GET
  @Transactional
  public Response show(@RestPath String token) {
    AddressConfirmationApi.Request request = open(token);
    return replies.shownPrivately(AddressConfirmationApi.TYPE.present(call.view(), request));
  }

  /** If a record gets another address meanwhile, its version makes this start over. */
  @POST
  public Response confirm(@RestPath String token) {
    return Transactions.call(
        () -> {
          AddressConfirmationApi.Request request = open(token);
          call.admit(AddressConfirmationApi.TYPE, request, AddressConfirmationApi.CONFIRM)
              .ifPresent(form -> request.records().forEach(addresses::confirm));
          return replies.changed(AddressConfirmationApi.TYPE.present(call.view(), request));
        });
  }

  private AddressConfirmationApi.Request open(String token) {
    call.ignoreToken();
    return links
        .open(token)
        .orElseThrow(
            () ->
                Problems.NOT_FOUND.because(
                    Messages.get("booking.address-confirmation.link-invalid")));
  }
}
