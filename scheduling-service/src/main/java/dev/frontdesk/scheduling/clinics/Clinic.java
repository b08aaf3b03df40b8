package dev.frontdesk.scheduling.clinics;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Submission;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.store.VersionedEntity;
import dev.frontdesk.kit.zones.ZoneRulesSnapshot;
import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.SQLRestriction;
import org.jspecify.annotations.Nullable;

/** A tenant. Every wall-clock time of its doctors is in its zone. */
@Entity
public class Clinic extends VersionedEntity {
  /** Bounds the names that one clinic can keep from all others. */
  private static final int MOST_SLUGS = 20;

  private String name;
  private ZoneId timeZone;

  /** The zone's rules that its instants are worked out with, whatever this replica's JDK says. */
  private @Nullable String wallClock;

  /** The release that those rules are from. Read by the query that looks for older ones. */
  @Column(name = "zone_data")
  private @Nullable String zoneData;

  private @Nullable String address;
  private @Nullable String country;
  private BookingRules rules;
  private boolean allowSqueezeIn;
  private SignInPolicy signInPolicy;

  /** Hibernate loads this as null when all of its columns are null. */
  private @Nullable ClinicProfile profile;

  private @Nullable String logoTag;

  /** Read by the search for a slug. */
  @ElementCollection
  @CollectionTable(name = "clinic_slug", joinColumns = @JoinColumn(name = "clinic_id"))
  @Column(name = "slug")
  private Set<String> slugs = new HashSet<>();

  @OneToMany(mappedBy = "clinic")
  @OrderBy("id")
  private List<Question> questions = new ArrayList<>();

  /** Visits booked under a longer horizon still need hours to be checked against. */
  private int longestHorizonDays;

  @OneToMany(mappedBy = "clinic")
  @OrderBy("id")
  private List<VisitType> visitTypes = new ArrayList<>();

  @OneToMany(mappedBy = "clinic")
  @OrderBy("id")
  private List<Room> rooms = new ArrayList<>();

  @OneToMany(mappedBy = "clinic")
  @SQLRestriction("doctor_id is null")
  private List<TimeOff> closures = new ArrayList<>();

  protected Clinic() {}

  Clinic(UUID id, Submission form) {
    super(id);
    describe(form);
    adoptZoneRules();
  }

  private void describe(Submission form) {
    name = form.get(ClinicApi.NAME);
    timeZone = form.get(ClinicApi.TIME_ZONE);
    address = form.orNull(ClinicApi.ADDRESS);
    country = form.orNull(ClinicApi.COUNTRY);
    profile = ClinicProfile.of(form);
    if (profile.slug() != null && slugs.add(profile.slug()) && slugs.size() > MOST_SLUGS) {
      throw form.refuse(
          ProfileFields.SLUG, Messages.get("scheduling.clinic.too-many-slugs", MOST_SLUGS));
    }
    rules =
        new BookingRules(
            form.get(RuleFields.MAX_BOOKINGS),
            form.get(RuleFields.MIN_NOTICE),
            form.get(RuleFields.HORIZON),
            form.get(RuleFields.CANCEL_CUTOFF),
            form.get(RuleFields.RESCHEDULE_CUTOFF),
            form.get(RuleFields.HOLD),
            form.get(RuleFields.OFFER),
            form.get(RuleFields.REMINDER));
    allowSqueezeIn = form.get(RuleFields.ALLOW_SQUEEZE_IN);
    signInPolicy = SignInPolicy.of(form);
    longestHorizonDays = Math.max(longestHorizonDays, rules.horizonDays());
  }

  void update(Submission form) {
    describe(form);
  }

  /** Takes this JDK's rules for its zone. */
  final void adoptZoneRules() {
    wallClock = ZoneRulesSnapshot.of(timeZone).toString();
    zoneData = ZoneRulesSnapshot.zoneData();
  }

  public ZoneRulesSnapshot wallClock() {
    return ZoneRulesSnapshot.stored(wallClock, timeZone)
        .orElseGet(() -> ZoneRulesSnapshot.of(timeZone));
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

  public @Nullable String country() {
    return country;
  }

  public ClinicProfile profile() {
    return requireNonNullElse(profile, ClinicProfile.NONE);
  }

  @Nullable String logoTag() {
    return logoTag;
  }

  void setLogoTag(@Nullable String tag) {
    logoTag = tag;
  }

  public List<Question> questions() {
    return questions;
  }

  /** The visit types that a form names, all of which must be the clinic's. */
  public List<UUID> visitTypesIn(Submission form, Field<List<UUID>> field) {
    List<UUID> chosen = form.find(field).orElse(List.of());
    if (!visitTypes.stream().map(VisitType::id).toList().containsAll(chosen)) {
      throw form.refuse(field, Messages.get("scheduling.doctor.unknown-visit-type"));
    }
    return new ArrayList<>(chosen);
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

  public List<Room> rooms() {
    return rooms;
  }

  public boolean allowSqueezeIn() {
    return allowSqueezeIn;
  }

  SignInPolicy signInPolicy() {
    return signInPolicy;
  }
}
