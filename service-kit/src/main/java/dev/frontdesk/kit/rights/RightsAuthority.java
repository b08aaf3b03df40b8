package dev.frontdesk.kit.rights;

import java.util.List;
import java.util.Set;

/** Knows who holds which rights at this moment. Call it outside any transaction. */
public interface RightsAuthority {
  /** Those of the rights that are gone. Throws if that cannot be found out now. */
  Set<Right> lost(List<Right> rights);
}
