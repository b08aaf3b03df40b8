package dev.frontdesk.booking.schedule.copy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Option;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A doctor. The timetable is large and changes seldom, so {@link TimetableCache} reads it apart.
 */
@Entity
public class Doctor {
  /** Stands in a form for whichever doctor is free. */
  public static final String ANY = "any";

  @Id private UUID id;
  private UUID clinicId;
  private String name;
  private @Nullable String reference;
  private @Nullable String specialty;
  private boolean active;
  private List<UUID> visitTypes;

  /** The version of this copy and its timetable: see {@link ClinicCache#newVersion}. */
  private long position;

  protected Doctor() {}

  Doctor(JsonNode published) {
    position = ClinicCache.newVersion();
    id = UUID.fromString(published.path("id").asText());
    clinicId = UUID.fromString(published.path("clinic").asText());
    name = published.path("name").asText();
    reference = published.path("reference").textValue();
    specialty = published.path("specialty").textValue();
    active = published.path("active").asBoolean();
    visitTypes =
        new ArrayList<>(
            published
                .path("visitTypes")
                .valueStream()
                .map(type -> UUID.fromString(type.asText()))
                .toList());
  }

  public UUID id() {
    return id;
  }

  public UUID clinicId() {
    return clinicId;
  }

  public String name() {
    return name;
  }

  public @Nullable String reference() {
    return reference;
  }

  public boolean active() {
    return active;
  }

  public boolean offers(VisitType type) {
    return visitTypes.isEmpty() || visitTypes.contains(type.id());
  }

  void deactivate() {
    active = false;
  }

  long position() {
    return position;
  }

  public Option option() {
    return new Option(specialty == null ? name : name + ", " + specialty, id.toString());
  }
}
