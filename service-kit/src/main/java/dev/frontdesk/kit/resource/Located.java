package dev.frontdesk.kit.resource;

/** A subject whose URL is not simply its type's path filled with its id. */
public interface Located {
  /** This service's path to the subject, with any query. */
  String path();
}
