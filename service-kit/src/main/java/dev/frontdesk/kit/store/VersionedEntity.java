package dev.frontdesk.kit.store;

import dev.frontdesk.kit.resource.Identified;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import java.util.UUID;

/** A row with an id and a version. */
@MappedSuperclass
public abstract class VersionedEntity implements Identified {
  @Id private UUID id;
  @Version private long version;

  protected VersionedEntity() {}

  protected VersionedEntity(UUID id) {
    this.id = id;
  }

  @Override
  public UUID id() {
    return id;
  }

  @Override
  public long version() {
    return version;
  }
}
