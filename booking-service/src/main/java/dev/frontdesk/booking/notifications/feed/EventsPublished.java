package dev.frontdesk.booking.notifications.feed;

/**
 * Fired in the transaction that gives positions to events, so that what an observer queues is
 * queued exactly once. The feed waits for its observers: they only write rows.
 *
 * @param after the position before the first of them
 * @param upTo the position of the last
 */
public record EventsPublished(long after, long upTo) {}
