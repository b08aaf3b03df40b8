package dev.frontdesk.booking.records.patients;

import dev.frontdesk.booking.records.events.Actor;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Fired in the transaction that erases a patient. Whatever holds a detail of the person must drop
 * it.
 *
 * @param records the ids of the record, and of all that were merged into it
 * @param ownAccount the person's account, unless the record was a dependant's or had none
 */
public record PatientErased(
    Patient patient, Actor actor, List<UUID> records, @Nullable UUID ownAccount) {}
