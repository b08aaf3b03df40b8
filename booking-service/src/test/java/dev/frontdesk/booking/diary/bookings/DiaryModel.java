package dev.frontdesk.booking.diary.bookings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A clinic's two days as plain lists of quarter hours, which share no code with the service. */
final class DiaryModel {
  /** Each doctor works these quarter hours of each day, counted from 09:00. */
  static final int QUARTERS = 10;

  static final int DAYS = 2;

  /** The quarter hours from one day's 09:00 to the next's. */
  static final int DAY = 96;

  final List<Visit> visits = new ArrayList<>();
  final List<Room> rooms = new ArrayList<>();
  final Map<Integer, Integer> doctorLimits = new HashMap<>();

  /** By doctor, the only type that the last hour of each day takes. */
  final Map<Integer, Type> lastHourFor = new HashMap<>();

  static final class Type {
    final int quarters;
    final int buffer;
    List<String> needs;
    int capacity;
    int maxPerDay = Integer.MAX_VALUE;

    Type(int quarters, int buffer, int capacity, String... needs) {
      this.quarters = quarters;
      this.buffer = buffer;
      this.capacity = capacity;
      this.needs = List.of(needs);
    }
  }

  static final class Room {
    final String name;
    final String kind;
    boolean active = true;
    int awayFrom;
    int awayUntil;

    Room(String name, String kind) {
      this.name = name;
      this.kind = kind;
    }

    boolean isUsable(Type type, int start) {
      return active && (start >= awayUntil || start + type.quarters <= awayFrom);
    }
  }

  /** The rooms are the server's choice, which {@link #faults} checks. */
  record Visit(
      String id,
      int patient,
      int doctor,
      Type type,
      int start,
      boolean squeezedIn,
      List<String> rooms) {
    int end() {
      return start + type.quarters;
    }

    boolean blocks(int from, int until) {
      return start < until && from < end() + type.buffer;
    }

    boolean isWith(int otherDoctor, Type otherType, int otherStart) {
      return type.capacity > 1
          && doctor == otherDoctor
          && type.equals(otherType)
          && start == otherStart;
    }
  }

  static IntStream starts() {
    return IntStream.range(0, DAYS * DAY).filter(start -> start % DAY < QUARTERS);
  }

  /** Whether the doctor's side has the start free. The visit that moves, if any, does not count. */
  boolean isFree(int doctor, Type type, int start, Visit moving, boolean squeeze) {
    List<Visit> others = others(moving);
    int end = start % DAY + type.quarters;
    if (end > QUARTERS
        || (end > QUARTERS - 4 && !lastHourFor.getOrDefault(doctor, type).equals(type))) {
      return false;
    }
    List<Visit> group = others.stream().filter(visit -> visit.isWith(doctor, type, start)).toList();
    if (!group.isEmpty()) {
      return group.size() < type.capacity && !lacksRoom(group.get(0));
    }
    int until = start + type.quarters + type.buffer;
    boolean busy =
        others.stream().anyMatch(visit -> visit.doctor == doctor && visit.blocks(start, until));
    boolean sameDay =
        moving != null
            && moving.doctor == doctor
            && moving.start / DAY == start / DAY
            && others.stream()
                .noneMatch(visit -> visit.isWith(moving.doctor, moving.type, moving.start));
    boolean full =
        !sameDay
            && (count(others, doctor, start, null)
                    >= doctorLimits.getOrDefault(doctor, Integer.MAX_VALUE)
                || count(others, doctor, start, type) >= type.maxPerDay);
    return (squeeze || !(busy || full))
        && type.needs.stream()
            .allMatch(
                kind ->
                    rooms.stream()
                        .anyMatch(
                            room ->
                                room.kind.equals(kind)
                                    && room.isUsable(type, start)
                                    && others.stream()
                                        .noneMatch(
                                            visit ->
                                                visit.rooms.contains(room.name)
                                                    && visit.blocks(start, until))));
  }

  boolean isPatientFree(int patient, Type type, int start, Visit moving) {
    return others(moving).stream()
        .noneMatch(
            visit ->
                visit.patient == patient
                    && visit.start < start + type.quarters
                    && start < visit.end());
  }

  boolean lacksRoom(Visit visit) {
    return !visit.type.needs.stream()
        .allMatch(
            kind ->
                rooms.stream()
                    .anyMatch(
                        room ->
                            room.kind.equals(kind)
                                && visit.rooms.contains(room.name)
                                && room.isUsable(visit.type, visit.start)));
  }

  boolean isStranded(Visit visit) {
    return lacksRoom(visit)
        || (visit.end() % DAY > QUARTERS - 4
            && !lastHourFor.getOrDefault(visit.doctor, visit.type).equals(visit.type));
  }

  long fullestGroup(Type type) {
    return visits.stream()
        .mapToLong(
            one ->
                visits.stream().filter(other -> other.isWith(one.doctor, type, one.start)).count())
        .max()
        .orElse(0);
  }

  /** Every resource that is shared beyond its capacity. */
  List<String> faults() {
    List<String> faults = new ArrayList<>();
    for (Visit one : visits) {
      if (fullestGroup(one.type) > one.type.capacity) {
        faults.add("seats: " + one);
      }
      if (!isPatientFree(one.patient, one.type, one.start, one)) {
        faults.add("patient: " + one);
      }
      for (Visit other : others(one)) {
        if (other.isWith(one.doctor, one.type, one.start)) {
          if (!other.rooms.equals(one.rooms)) {
            faults.add("seats in different rooms: " + one + other);
          }
        } else if (other.blocks(one.start, one.end() + one.type.buffer)
            && ((one.doctor == other.doctor && !one.squeezedIn && !other.squeezedIn)
                || !Collections.disjoint(one.rooms, other.rooms))) {
          faults.add("doctor or room: " + one + other);
        }
      }
    }
    return faults;
  }

  private List<Visit> others(Visit except) {
    return visits.stream().filter(visit -> !visit.equals(except)).toList();
  }

  private static long count(List<Visit> all, int doctor, int start, Type type) {
    return all.stream()
        .filter(
            visit ->
                visit.doctor == doctor
                    && visit.start / DAY == start / DAY
                    && (type == null || visit.type.equals(type)))
        .map(visit -> visit.type.capacity > 1 ? "group at " + visit.start : visit.id)
        .distinct()
        .count();
  }
}
