package dev.frontdesk.kit.resource;

import java.util.UUID;

/** A stored thing. Its version rises with every change. */
public interface Identified {
  UUID id();

  long version();
}
