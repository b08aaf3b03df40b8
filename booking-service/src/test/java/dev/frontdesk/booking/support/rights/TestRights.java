package dev.frontdesk.booking.support.rights;

import dev.frontdesk.booking.harness.User;
import dev.frontdesk.kit.rights.Right;
import dev.frontdesk.kit.rights.RightsAuthority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Stands in for identity. Every right stands until a test takes its holder's away. */
@Singleton
public class TestRights implements RightsAuthority {
  private final Set<UUID> dismissed = ConcurrentHashMap.newKeySet();

  public void dismiss(User user) {
    dismissed.add(user.caller().accountId());
  }

  @Override
  public Set<Right> lost(List<Right> rights) {
    return rights.stream()
        .filter(right -> dismissed.contains(right.id()))
        .collect(Collectors.toSet());
  }
}
