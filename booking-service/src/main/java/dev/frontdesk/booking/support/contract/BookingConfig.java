package dev.frontdesk.booking.support.contract;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The operator's choices for booking. */
@ConfigMapping(prefix = "frontdesk.booking")
public interface BookingConfig {
  /** Whether an account may book before its e-mail address is verified. */
  @WithDefault("false")
  boolean allowUnverified();

  /**
   * For how many days the access log and the copies of messages are kept. With 0 neither is
   * written, and nothing is deleted.
   */
  @WithDefault("730")
  int accessLogDays();

  /**
   * Refuses an account whose address is not verified, if that is required. Clinic staff pass,
   * because an admin gave them their role.
   */
  default void requireVerified(Caller caller) {
    if (!allowUnverified() && !caller.profile().emailVerified() && !caller.worksSomewhere()) {
      throw BookingProblems.EMAIL_NOT_VERIFIED.because(
          Messages.get("booking.allowance.verify-address-first"));
    }
  }
}
