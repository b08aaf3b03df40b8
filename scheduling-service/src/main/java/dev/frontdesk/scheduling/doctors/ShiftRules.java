package dev.frontdesk.scheduling.doctors;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a shift takes, and from when patients may book it.
 *
 * @param visitTypes none means all
 */
public record ShiftRules(List<UUID> visitTypes, @Nullable Integer releaseHours) {
  public static final ShiftRules NONE = new ShiftRules(List.of(), null);
}
