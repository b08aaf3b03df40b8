package dev.frontdesk.booking.diary.bookings;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;

/** The table {@code series}. */
@ApplicationScoped
public class SeriesRepository implements PanacheRepositoryBase<Series, UUID> {}
