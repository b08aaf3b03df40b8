package dev.frontdesk.booking.harness;

import dev.frontdesk.booking.support.contract.Paths;
import java.util.Map;

/** Puts patients on a clinic's waitlist. */
public final class Waitlist {
  private Waitlist() {}

  /** A new account that waits for the doctor, and the clinic's first visit type. */
  public static Reply join(TestDoctor doctor) {
    TestClinic clinic = doctor.clinic;
    return clinic
        .world
        .account("Wanda Waiting")
        .get(Paths.WAITLIST)
        .submit(
            "create",
            Map.of(
                "clinic", clinic.id.toString(), "doctor", doctor.id, "visitType", clinic.visitType))
        .expect(201);
  }
}
