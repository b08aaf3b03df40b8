package dev.frontdesk.client.cli;

import dev.frontdesk.client.ClientException;
import dev.frontdesk.client.MissingAnswerException;
import dev.frontdesk.client.NotOfferedException;
import dev.frontdesk.client.RefusedException;
import dev.frontdesk.client.SignInException;
import dev.frontdesk.hypermedia.Problems;

/** What a script can tell from the way a command ends. */
enum ExitCode {
  DONE(0),
  REFUSED(1),
  USAGE(2),
  NOT_SIGNED_IN(3),
  UNAVAILABLE(4);

  private static final int TOO_MANY_REQUESTS = 429;
  private static final int SERVER_ERRORS = 500;

  private final int number;

  ExitCode(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }

  static ExitCode of(ClientException failure) {
    if (failure instanceof RefusedException refusal) {
      if (refusal.is(Problems.UNAUTHENTICATED)) {
        return NOT_SIGNED_IN;
      }
      return refusal.status() >= SERVER_ERRORS || refusal.status() == TOO_MANY_REQUESTS
          ? UNAVAILABLE
          : REFUSED;
    }
    if (failure instanceof SignInException) {
      return NOT_SIGNED_IN;
    }
    if (failure instanceof MissingAnswerException) {
      return USAGE;
    }
    return failure instanceof NotOfferedException ? REFUSED : UNAVAILABLE;
  }
}
