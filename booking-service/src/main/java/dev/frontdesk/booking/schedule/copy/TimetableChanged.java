package dev.frontdesk.booking.schedule.copy;

import dev.frontdesk.booking.schedule.availability.Timetable;

/** Fired in the transaction that stores a doctor's new timetable, while the doctor is locked. */
public record TimetableChanged(Doctor doctor, Timetable before, Timetable after) {}
