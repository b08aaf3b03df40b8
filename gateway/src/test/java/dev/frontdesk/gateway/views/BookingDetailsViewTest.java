package dev.frontdesk.gateway.views;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BookingDetailsViewTest {
  private final Document.Builder booking =
      Document.builder("booking")
          .field("status", "booked")
          .field("patientName", "Mary Doe")
          .field("override", BooleanNode.TRUE);

  @Test
  void fieldsThatThePageDoesNotKnowAreShownInOrder() {
    booking
        .field("reason", "A cough")
        .field("accessNeeds", "A ramp")
        .field("companions", 2)
        .field("firstVisit", BooleanNode.TRUE)
        .field("languages", Json.object().putArray("any").add("polish").add("arabic"));

    assertThat(lines())
        .containsExactly(
            "Reason: A cough",
            "Access needs: A ramp",
            "Companions: 2",
            "First visit: Yes",
            "Languages: polish, arabic");
  }

  @Test
  void fieldsWithNothingToSayAreLeftOut() {
    booking.field("reason", NullNode.instance).field("firstVisit", BooleanNode.FALSE);

    assertThat(lines()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2027-01-05", "0193f2a4-7c1e-7000-8000-000000000001", "null", "{0}"})
  void typedTextIsShownAsItWasTyped(String typed) {
    booking.field("reason", typed);

    assertThat(lines()).containsExactly("Reason: " + typed);
  }

  @Test
  void theBundleCanGiveAnOptionItsWords() {
    booking.field("emailStatus", "unconfirmed");

    assertThat(lines())
        .containsExactly("Mail: Not sent to this address until its owner confirms it");
  }

  private List<String> lines() {
    return BookingDetailsView.of(booking.build()).stream()
        .map(detail -> detail.get("label") + ": " + detail.get("text"))
        .toList();
  }
}
