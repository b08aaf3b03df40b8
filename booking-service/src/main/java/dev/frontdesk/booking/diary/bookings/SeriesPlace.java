package dev.frontdesk.booking.diary.bookings;

import jakarta.persistence.Embeddable;
import java.util.UUID;

/**
 * Where a visit stands in its series.
 *
 * @param seriesPosition from 0. A date that was skipped leaves a gap
 */
@Embeddable
public record SeriesPlace(UUID seriesId, Integer seriesPosition) {}
