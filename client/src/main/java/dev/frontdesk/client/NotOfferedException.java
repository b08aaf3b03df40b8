package dev.frontdesk.client;

/** The document has no such link, form or field for this caller now. Nothing was sent. */
public final class NotOfferedException extends ClientException {
  private static final long serialVersionUID = 1L;

  NotOfferedException(String message) {
    super(message, null);
  }
}
