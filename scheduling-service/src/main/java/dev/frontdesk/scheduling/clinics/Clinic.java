package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.Stored;
import jakarta.persistence.Entity;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/** A tenant. Every wall-clock time of its doctors is in its zone. */
@Entity
public class Clinic extends Stored {
  private String name;
  private ZoneId timeZone;
  private @Nullable String address;
  private BookingRules rules;

  /** Visits booked under a longer horizon still need hours to be checked against. */
  private int longestHorizonDays;

  @OneToMany(mappedBy = "clinic")
  @OrderBy("id")
  private List<VisitType> visitTypes = new ArrayList<>();

  @OneToMany(mappedBy = "clinic")
  @SQLRestriction("doctor_id is null")
  private List<TimeOff> closures = new ArrayList<>();

  protected Clinic() {}

  Clinic(UUID id, Submission form) {
    super(id);
    describe(form);
  }

  private void describe(Submission form) {
    name = form.get(Clinics.NAME);
    timeZone = form.get(Clinics.TIME_ZONE);
    address = form.orNull(Clinics.ADDRESS);
    rules =
        new BookingRules(
            form.get(Clinics.MAX_BOOKINGS),
            form.get(Clinics.MIN_NOTICE),
            form.get(Clinics.HORIZON),
            form.get(Clinics.CANCEL_CUTOFF),
            form.get(Clinics.RESCHEDULE_CUTOFF),
            form.get(Clinics.HOLD),
            form.get(Clinics.OFFER),
            form.get(Clinics.REMINDER));
    longestHorizonDays = Math.max(longestHorizonDays, rules.horizonDays());
  }

  void update(Submission form) {
    describe(form);
  }

  public String name() {
    return name;
  }

  public ZoneId timeZone() {
    return timeZone;
  }

  public @Nullable String address() {
    return address;
  }

  public BookingRules rules() {
    return rules;
  }

  public int longestHorizonDays() {
    return longestHorizonDays;
  }

  public List<VisitType> visitTypes() {
    return visitTypes;
  }

  public List<TimeOff> closures() {
    return closures;
  }
}
