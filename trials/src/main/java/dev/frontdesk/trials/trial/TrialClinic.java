package dev.frontdesk.trials.trial;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import java.util.HexFormat;
import java.util.List;

/**
 * A made-up clinic, and the OAuth client that acts for it.
 *
 * @param credentials the client's Authorization header for the token endpoint
 */
public record TrialClinic(String id, String visitType, String credentials, List<Doctor> doctors) {
  /** Each patient sees one doctor only, and so is free whenever that doctor is. */
  public static final int PATIENTS_A_DOCTOR = 125;

  private static final int VERSION_DIGIT = 14;

  /**
   * One of its doctors.
   *
   * @param path where the doctor's own document is
   */
  public record Doctor(String id, String path, String slotsPath) {
    /**
     * A patient's id is the doctor's as {@link BulkRecords} changes it, so that none need be kept.
     */
    public String patient(int number) {
      return id.substring(0, VERSION_DIGIT)
          + "8"
          + id.substring(VERSION_DIGIT + 1, id.length() - 4)
          + HexFormat.of().toHexDigits((short) (number % PATIENTS_A_DOCTOR));
    }
  }

  /** All that one POST needs to book. */
  public ObjectNode answers(Doctor doctor, int patient, String start) {
    return Json.object()
        .put("doctor", doctor.id())
        .put("patient", doctor.patient(patient))
        .put("visitType", visitType)
        .put("slot", start);
  }
}
