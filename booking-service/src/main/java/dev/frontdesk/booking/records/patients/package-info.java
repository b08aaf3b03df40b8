/**
 * Patients: a clinic's records of people. A record is not an account, and is linked to one only by
 * that account making it or accepting an invitation.
 */
@NullMarked
package dev.frontdesk.booking.records.patients;

import org.jspecify.annotations.NullMarked;
