package dev.frontdesk.identity.invitations;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The table {@code staff_invitation}. */
@ApplicationScoped
class StaffInvitationRepository implements PanacheRepositoryBase<StaffInvitation, UUID> {
  /** It stays locked, so that of two uses at once the second finds it gone. */
  Optional<StaffInvitation> lockWithToken(String tokenHash) {
    return find("tokenHash", tokenHash)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .singleResultOptional();
  }

  /** A clinic's, or with none those of operators. */
  List<StaffInvitation> of(@Nullable UUID clinic) {
    return clinic == null ? list("clinic is null") : list("clinic", clinic);
  }

  void deleteExpired(Instant now) {
    delete("expiresAt < ?1", now);
  }
}
