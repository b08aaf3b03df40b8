package dev.frontdesk.booking.channels.imports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.Reply;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.store.Sql;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportTurnsTest {
  @Inject World world;
  @Inject ImportWorker worker;
  @Inject Sql sql;

  @Test
  void aSmallFileDoesNotWaitForAnotherClinicsLargeOne() {
    ImportDesk busy = new ImportDesk(world.clinic(), worker);
    ImportDesk other = new ImportDesk(world.clinic(), worker);
    Reply large =
        busy.send(Paths.PATIENTS, "", ImportDesk.numbered("name,reference", "Pat #,p-#", 1600));

    ImportDesk.counted(other.patients("name\nAnn Other\n"), 1, 0, 0);

    ImportDesk.counted(large.again(), 1600, 0, 0);
    assertThat(
            sql.first(
                "select clinic_id from patient where clinic_id in (?, ?) order by id desc limit 1",
                row -> row.getObject(1, UUID.class),
                busy.clinic().id,
                other.clinic().id))
        .as("the clinic of the patient that was added last")
        .contains(busy.clinic().id);
  }
}
