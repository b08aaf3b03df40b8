package dev.frontdesk.client;

/** No token was issued. */
public final class SignInException extends ClientException {
  private static final long serialVersionUID = 1L;

  private final String error;

  SignInException(String error, String description) {
    super("Cannot sign in: " + description, null);
    this.error = error;
  }

  /** The RFC 6749 error code, such as {@code invalid_grant}. */
  public String error() {
    return error;
  }
}
