package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.util.UUID;

/** A time when a room cannot be used. */
@Entity
public class RoomTimeOff extends Absence {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Room room;

  protected RoomTimeOff() {}

  RoomTimeOff(UUID id, Room room, Submission form) {
    super(id, room.clinic(), form);
    this.room = room;
  }

  Room room() {
    return room;
  }
}
