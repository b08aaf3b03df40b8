package dev.frontdesk.kit.resource;

/** The subject of a resource that hangs from the root document and belongs to nothing else. */
public enum Root {
  ROOT
}
