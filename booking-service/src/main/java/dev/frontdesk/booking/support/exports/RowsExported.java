package dev.frontdesk.booking.support.exports;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.resource.PatientData;
import java.util.Set;

/**
 * Fired in the transaction that reads a piece of a file.
 *
 * @param whole whether the file has no other piece
 */
public record RowsExported(Caller caller, Set<PatientData.Concern> patients, boolean whole) {}
