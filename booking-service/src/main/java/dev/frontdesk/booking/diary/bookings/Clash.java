package dev.frontdesk.booking.diary.bookings;

/** What is in the way of a visit whose time is not open to choice. */
public enum Clash {
  DOCTOR,
  ROOM,
  SEAT,
  PATIENT
}
