package dev.frontdesk.kit.resource;

import java.util.UUID;
import java.util.stream.Stream;

/** A resource's subject that tells of patients, so that showing it belongs in the access log. */
public interface PatientData {
  /** One clinic's record of a person. */
  record Concern(UUID clinic, UUID patient) {}

  /** Whom it tells of, apart from the documents that it contains. */
  Stream<Concern> concerns();
}
