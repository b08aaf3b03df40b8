package dev.frontdesk.identity.oidc;

/**
 * Why a provider signed nobody in. The reason is in fixed words, and never names an internal
 * address.
 */
public final class ProviderFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Whose fault it is. */
  public enum Kind {
    /** It may work later. */
    DOWN,
    /** Its settings here are wrong. */
    MISCONFIGURED,
    /** It answered, and the answer does not prove who the person is. */
    REFUSED
  }

  private final Kind kind;
  private final String reason;

  public ProviderFailure(Kind kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }
}
