package dev.frontdesk.scheduling.clinics;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The table {@code room_time_off}. */
@ApplicationScoped
class RoomTimeOffRepository implements PanacheRepositoryBase<RoomTimeOff, UUID> {
  List<RoomTimeOff> lockNotOver(Clinic clinic, Instant now) {
    return find("clinic = ?1 and endsAt > ?2", clinic, now)
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .list();
  }
}
