package dev.frontdesk.scheduling.doctors;

import dev.frontdesk.kit.store.VersionedEntity;
import dev.frontdesk.scheduling.periods.WeeklyHours;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Hours that a doctor works on some days of the week. */
@Entity
public class Shift extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Doctor doctor;

  private List<Integer> weekdays;
  private int startMinute;
  private int endMinute;
  private @Nullable LocalDate firstDate;
  private @Nullable LocalDate lastDate;
  private int everyWeeks;
  private List<UUID> visitTypes;
  private @Nullable Integer releaseHours;

  protected Shift() {}

  Shift(UUID id, Doctor doctor, WeeklyHours hours, ShiftRules rules) {
    super(id);
    this.doctor = doctor;
    store(hours, rules);
  }

  private void store(WeeklyHours hours, ShiftRules rules) {
    visitTypes = new ArrayList<>(rules.visitTypes());
    releaseHours = rules.releaseHours();
    weekdays = new ArrayList<>(hours.days().stream().map(DayOfWeek::getValue).toList());
    startMinute = hours.start();
    endMinute = hours.end();
    firstDate = hours.firstDate();
    lastDate = hours.lastDate();
    everyWeeks = hours.everyWeeks();
  }

  void change(WeeklyHours hours, ShiftRules rules) {
    store(hours, rules);
  }

  ShiftRules rules() {
    return new ShiftRules(List.copyOf(visitTypes), releaseHours);
  }

  Doctor doctor() {
    return doctor;
  }

  WeeklyHours hours() {
    return new WeeklyHours(
        weekdays.stream().map(DayOfWeek::of).toList(),
        startMinute,
        endMinute,
        firstDate,
        lastDate,
        everyWeeks);
  }
}
