package dev.frontdesk.booking.schedule;

import dev.frontdesk.booking.availability.Timetable;

/** Fired in the transaction that stores a doctor's new timetable, while the doctor is locked. */
public record TimetableChanged(Doctor doctor, Timetable before, Timetable after) {}
