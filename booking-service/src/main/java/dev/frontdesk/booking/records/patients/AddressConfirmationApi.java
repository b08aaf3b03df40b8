package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Located;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;

/**
 * The resource that confirms an e-mail address, shown to whoever opens the mailed link. It reveals
 * nothing about any patient.
 */
public final class AddressConfirmationApi {
  static final String PATH = Paths.ADDRESS_CONFIRMATIONS + "{token}";

  static final Action<Request> CONFIRM =
      Action.of(
          "confirm",
          Message.of("booking.address-confirmation.form.confirm"),
          "Lets the clinic send mail about visits to this address, for the records of the account"
              + " that gave it.",
          Action.Style.STEP,
          List.of(),
          (view, request) ->
              Verdict.unlessDone(
                  request.confirmed(),
                  Messages.get("booking.address-confirmation.address-confirmed")));

  public static final ResourceType<Request> TYPE =
      ResourceType.of(
              "address-confirmation",
              Request.class,
              PATH,
              "Where the link leads that is mailed to an address which a patient typed. Opening it"
                  + " changes nothing.")
          .titled(
              request ->
                  Messages.get(
                      request.confirmed()
                          ? "booking.address-confirmation.title.address-gets-mail"
                          : "booking.address-confirmation.title.confirm-address",
                      request.first().clinic().name()))
          .field(
              Field.required(
                  "email",
                  Message.of("booking.address-confirmation.field.email"),
                  Values.email(),
                  "The address."),
              request -> request.first().details().email())
          .field(
              Field.required(
                  "confirmed",
                  Message.of("booking.address-confirmation.field.confirmed"),
                  Values.flag(),
                  "Whether mail about visits goes to it."),
              Request::confirmed)
          .action(CONFIRM)
          .openToAnyone();

  /** The records of one account that have one address. There is at least one. */
  public record Request(String token, List<Patient> records) implements Located {
    @Override
    public String path() {
      return Paths.ADDRESS_CONFIRMATIONS + token;
    }

    Patient first() {
      return records.get(0);
    }

    boolean confirmed() {
      return records.stream().noneMatch(Patient::emailUnconfirmed);
    }
  }

  private AddressConfirmationApi() {}
}
