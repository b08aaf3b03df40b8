package dev.frontdesk.hypermedia.fields;

/** Says why one value cannot be taken. Whoever reads the field adds its name. */
public final class InvalidValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String detail;

  public InvalidValueException(String detail) {
    super(detail, null, false, false);
    this.detail = detail;
  }

  public String detail() {
    return detail;
  }
}
