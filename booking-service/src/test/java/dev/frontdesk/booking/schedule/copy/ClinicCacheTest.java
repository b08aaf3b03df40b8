package dev.frontdesk.booking.schedule.copy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.TestDoctor;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.kit.store.Sql;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/**
 * Applying a change touches nothing in memory, so each is met here as if another replica had
 * applied it.
 */
@QuarkusTest
class ClinicCacheTest {
  @Inject World world;
  @Inject ClinicCache clinicCache;
  @Inject Sql sql;

  @Test
  void aPracticeIsReadAgainOnlyAfterAChangeToIt() {
    TestClinic clinic = world.clinic();
    ClinicSnapshot first = clinicCache.ofClinic(clinic.id).orElseThrow();

    world.clinic().doctor("09:00", "10:00");
    assertThat(clinicCache.ofClinic(clinic.id)).containsSame(first);

    TestDoctor doctor = clinic.doctor("09:00", "10:00");
    assertThat(clinicCache.ofClinic(clinic.id).orElseThrow().activeDoctors()).hasSize(1);

    doctor.change(published -> published.put("active", false));
    assertThat(clinicCache.ofDoctor(UUID.fromString(doctor.id)).orElseThrow().activeDoctors())
        .isEmpty();

    clinic.addVisitType("Long", 60, type -> {});
    assertThat(clinicCache.ofClinic(clinic.id).orElseThrow().visitTypes()).hasSize(2);
  }

  @Test
  void whatWasSeenOfAChangeThatFailedIsNotKept() {
    TestClinic clinic = world.clinic();

    assertThatThrownBy(
            () ->
                Transactions.run(
                    () -> {
                      sql.change("update clinic set name = 'Never' where id = ?", clinic.id);
                      clinicCache.changed(clinic.id);
                      assertThat(clinicCache.ofClinic(clinic.id).orElseThrow().clinic().name())
                          .isEqualTo("Never");
                      sql.change("update clinic set name = null where id = ?", clinic.id);
                    }))
        .isInstanceOf(Sql.Failure.class);

    assertThat(clinicCache.ofClinic(clinic.id).orElseThrow().clinic().name())
        .isEqualTo("Clinic " + clinic.id);
  }
}
