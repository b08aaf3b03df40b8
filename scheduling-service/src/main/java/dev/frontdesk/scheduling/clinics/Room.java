package dev.frontdesk.scheduling.clinics;

import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.kit.store.VersionedEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** A room or a piece of equipment, which one visit uses at a time. */
@Entity
public class Room extends VersionedEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Clinic clinic;

  private String name;
  private String kind;
  private boolean active = true;

  @OneToMany(mappedBy = "room")
  private List<RoomTimeOff> timeOff = new ArrayList<>();

  protected Room() {}

  Room(UUID id, Clinic clinic, Submission form) {
    super(id);
    this.clinic = clinic;
    describe(form);
  }

  private void describe(Submission form) {
    name = form.get(RoomApi.NAME);
    kind = form.get(RoomApi.KIND);
  }

  /** What kinds are compared by, so that letter case and spacing make no new kind. */
  public static String keyOf(String kind) {
    return Normalizer.normalize(kind, Normalizer.Form.NFKC)
        .strip()
        .replaceAll("\\s+", " ")
        .toLowerCase(Locale.ROOT);
  }

  /** The first spelling of each kind. */
  static List<String> distinctKinds(Stream<String> kinds) {
    Map<String, String> byKey = new LinkedHashMap<>();
    kinds.forEach(kind -> byKey.putIfAbsent(keyOf(kind), kind));
    return List.copyOf(byKey.values());
  }

  void update(Submission form) {
    describe(form);
  }

  void setActive(boolean active) {
    this.active = active;
  }

  Clinic clinic() {
    return clinic;
  }

  UUID clinicId() {
    return clinic.id();
  }

  public String name() {
    return name;
  }

  public String kind() {
    return kind;
  }

  public boolean active() {
    return active;
  }

  public List<RoomTimeOff> awayAfter(Instant instant) {
    return Absence.notOver(timeOff.stream(), instant);
  }
}
