package dev.frontdesk.mail;

import io.vertx.ext.mail.SMTPException;
import java.util.Set;

/**
 * A mail was not accepted. The exception's message holds no address, although a server's refusal
 * often quotes one.
 */
public final class NotSentException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The replies that ask the sender to sign in, which the operator can mend. */
  private static final Set<Integer> ABOUT_THE_SENDER = Set.of(530, 534, 535, 538);

  /** What a sender should do next. */
  public enum Reason {
    /** No try will reach this recipient. */
    RECIPIENT_REFUSED,
    /** Retry this mail later. Others can be sent now. */
    MAIL_DEFERRED,
    /** No mail can be sent now. */
    SERVER_DOWN
  }

  private final Reason reason;

  NotSentException(Reason reason, Throwable failure) {
    super(failure.toString().replaceAll("\\S+@\\S+", "(address)"));
    this.reason = reason;
  }

  /** The mail client tells the steps of SMTP apart only in its messages. */
  static NotSentException of(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String step = String.valueOf(cause.getMessage());
      if (cause instanceof SMTPException reply) {
        if (step.startsWith("recipient address not accepted")) {
          boolean isFinal = reply.isPermanent() && !ABOUT_THE_SENDER.contains(reply.getReplyCode());
          return new NotSentException(
              isFinal ? Reason.RECIPIENT_REFUSED : Reason.MAIL_DEFERRED, reply);
        }
        if (step.startsWith("sending data failed")
            || step.startsWith("DATA command not accepted")) {
          return new NotSentException(Reason.MAIL_DEFERRED, reply);
        }
      }
      if (cause instanceof IllegalArgumentException) {
        return new NotSentException(Reason.MAIL_DEFERRED, cause);
      }
    }
    return new NotSentException(Reason.SERVER_DOWN, failure);
  }

  public Reason reason() {
    return reason;
  }
}
