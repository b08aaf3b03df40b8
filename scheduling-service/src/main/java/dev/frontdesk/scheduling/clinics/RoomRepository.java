package dev.frontdesk.scheduling.clinics;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The table {@code room}. */
@ApplicationScoped
class RoomRepository implements PanacheRepositoryBase<Room, UUID> {}
