package dev.frontdesk.booking.schedule.availability;

import java.time.ZoneId;

/**
 * A clinic's rules, as they stand for one caller.
 *
 * @param allowedStarts from the end of the notice to the horizon
 * @param forStaff whether starts that are kept back can be booked
 */
public record ClinicRules(ZoneId zone, Interval allowedStarts, Rooms rooms, boolean forStaff) {}
