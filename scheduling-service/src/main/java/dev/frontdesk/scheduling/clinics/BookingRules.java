package dev.frontdesk.scheduling.clinics;

import jakarta.persistence.Embeddable;

/**
 * A clinic's rules for booking. Scheduling keeps them and booking applies them. Minutes are elapsed
 * minutes.
 */
@Embeddable
public record BookingRules(
    int maxBookingsPerAccount,
    int minNoticeMinutes,
    int horizonDays,
    int cancelCutoffMinutes,
    int rescheduleCutoffMinutes,
    int holdMinutes,
    int offerMinutes,
    int reminderMinutes) {}
