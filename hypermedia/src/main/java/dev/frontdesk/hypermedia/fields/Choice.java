package dev.frontdesk.hypermedia.fields;

/** A constant of an enum that a field offers as one of its options. */
public interface Choice {
  /** The key of the message that a person sees for it. */
  String promptKey();
}
