package dev.frontdesk.booking.channels.imports;

import dev.frontdesk.booking.harness.TestClinic;
import dev.frontdesk.booking.harness.World;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a new clinic, and a desk from which its staff send files. */
abstract class AtAnImportDesk {
  @Inject World world;
  @Inject ImportWorker worker;

  TestClinic clinic;
  ImportDesk desk;

  @BeforeEach
  final void openAClinic() {
    clinic = world.clinic();
    desk = new ImportDesk(clinic, worker);
  }
}
