package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.http.CurrentCall;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks identity whether the account that a doctor's form names works for the clinic. */
@Singleton
final class DoctorAccountCheck {
  private final CurrentCall call;
  private final RightsAuthority authority;

  DoctorAccountCheck(CurrentCall call, RightsAuthority authority) {
    this.call = call;
    this.authority = authority;
  }

  /** Whether the form names an account. If not, identity need not be asked. */
  boolean isNeeded() {
    return call.caller().administersSomewhere() && named().isPresent();
  }

  /**
   * Call it outside any transaction. A caller who may not send the form is left for its rule to
   * refuse.
   *
   * @param stored is not checked again, so that a doctor whose account has left can still be
   *     changed
   */
  void requireStaff(UUID clinic, @Nullable UUID stored) {
    UUID account = named().orElse(null);
    if (account == null || account.equals(stored) || !call.caller().administers(clinic)) {
      return;
    }
    if (!authority
        .lost(List.of(new Right(Right.Holder.ACCOUNT, account, null, clinic, Role.STAFF)))
        .isEmpty()) {
      throw Problems.INVALID_FIELDS.at(
          DoctorApi.ACCOUNT.name(), Messages.get("scheduling.doctor.unknown-account"));
    }
  }

  private Optional<UUID> named() {
    try {
      return Submission.ofForm(List.of(DoctorApi.ACCOUNT), call.members()).find(DoctorApi.ACCOUNT);
    } catch (ProblemException unreadable) {
      // It is refused later, together with the form's other faults.
      return Optional.empty();
    }
  }
}
