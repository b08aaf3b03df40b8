package dev.frontdesk.booking.support.turns;

import java.util.List;
import java.util.UUID;

/** A queue in the database whose items each belong to a clinic. Any replica may work on it. */
public interface ClinicWork {
  /** The clinics that have an item which is due. */
  List<UUID> clinicsWithWork();

  /** Does one small piece, in a transaction of its own. Says false if there was nothing to do. */
  boolean takeTurn(UUID clinic);
}
