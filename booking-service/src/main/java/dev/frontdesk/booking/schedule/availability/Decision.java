package dev.frontdesk.booking.schedule.availability;

/** The answer to whether a start can be booked. */
public sealed interface Decision permits Placement, SlotObstacle {}
