package dev.frontdesk.booking.channels.imports.visits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.diary.bookings.BookingStatus;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatusWordsTest {
  private final StatusWords words = new StatusWords(Map.of("%", "cancelled", "done", "booked"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CANCELLED | Cancelled by patient, Late Cancel, x Canceled, cancelled_no_charge, Cancelled - no fee, Rescheduled, Deleted, entered-in-error, %
          CANCELLED | storniert, Vom Patienten abgesagt, verschoben, Anulada, Reprogramada, Annulé par le praticien, Déplacé, Absent excusé
          NO_SHOW   | No-show, NOSHOW, DNA, No show - charged, nicht erschienen, No asistió, Absent non excusé
          COMPLETED | Completed, Checked out, fulfilled, erledigt, Atendida, Vu, Honoré
          BOOKED    | Scheduled, Not confirmed, bestätigt, Pendiente, À venir, Done
          """)
  void theUsualWordingsAreKnown(BookingStatus meaning, String wordings) {
    assertThat(wordings.split(", ", -1))
        .allSatisfy(word -> assertThat(words.meaningOf(word)).as(word).contains(meaning));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Not cancelled",
        "Cancellation requested",
        "Cancellation list",
        "To be rescheduled",
        "nicht storniert",
        "Incomplete",
        "C",
        "?"
      })
  void whatOnlyMentionsOneIsNot(String word) {
    assertThat(words.meaningOf(word)).isEmpty();
  }
}
