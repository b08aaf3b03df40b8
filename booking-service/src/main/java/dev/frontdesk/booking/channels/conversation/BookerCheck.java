package dev.frontdesk.booking.channels.conversation;

import dev.frontdesk.booking.support.contract.BookingConfig;
import dev.frontdesk.booking.support.turns.RightOfWay;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.resource.Verdict;
import jakarta.inject.Singleton;

/** Refuses a caller who may not book at any clinic. */
@Singleton
public final class BookerCheck {
  private final CurrentCall call;
  private final BookingConfig config;
  private final RightOfWay rightOfWay;

  BookerCheck(CurrentCall call, BookingConfig config, RightOfWay rightOfWay) {
    this.call = call;
    this.config = config;
    this.rightOfWay = rightOfWay;
  }

  public Caller admit() {
    Caller caller = call.signedIn();
    call.require(
        Verdict.right(
            !caller.isService() && caller.scope().covers(Scope.WRITE),
            Messages.get("booking.conversation.needs-write-scope")));
    config.requireVerified(caller);
    rightOfWay.noteBooker();
    return caller;
  }
}
