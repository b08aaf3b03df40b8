package dev.frontdesk.booking.channels.conversation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.booking.diary.bookings.BookingNames;
import dev.frontdesk.booking.support.contract.BookingProblems;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Signs a conversation's state for one caller, and opens it again on any replica. */
@Singleton
final class ConversationSeal {
  static final Duration LIFE = Duration.ofHours(1);

  private final Seal seal;

  @Inject
  ConversationSeal(KitConfig config) {
    this(config.secret());
  }

  ConversationSeal(String secret) {
    seal = new Seal(secret, "conversation");
  }

  /**
   * Signs the state. A state with no conversation id does not expire: it holds no more than the URL
   * of the GET that returned it, and clients cache that answer.
   */
  String close(ConversationState state, String caller, Instant now) {
    ObjectNode json = Json.object().put("for", seal.digest(caller));
    if (state.transaction() != null) {
      json.put("transaction", state.transaction().toString())
          .put("expires", now.plus(LIFE).getEpochSecond());
    }
    ObjectNode answers = json.putObject("answers");
    for (BookingNames.Part part : BookingNames.Part.values()) {
      Optional.ofNullable(state.answers().get(part)).ifPresent(id -> answers.put(part.field(), id));
    }
    return seal.sign(json.toString());
  }

  ConversationState open(String text, String caller, Instant now) {
    String field = ConversationFields.CONVERSATION.name();
    JsonNode json =
        BodyParser.read(
            Form.JSON,
            seal.verify(text)
                .orElseThrow(
                    () ->
                        BookingProblems.CONVERSATION_INVALID.at(
                            field, Messages.get("booking.conversation.seal-invalid")))
                .getBytes(UTF_8));
    if (!json.path("for").asText().equals(seal.digest(caller))) {
      throw BookingProblems.CONVERSATION_INVALID.at(
          field, Messages.get("booking.conversation.of-another-caller"));
    }
    if (json.has("expires") && now.getEpochSecond() >= json.get("expires").asLong()) {
      throw BookingProblems.CONVERSATION_EXPIRED.at(
          field, Messages.get("booking.conversation.expired"));
    }
    BookingNames answers =
        BookingNames.of(part -> json.path("answers").path(part.field()).textValue());
    return new ConversationState(
        Values.asId(json.path("transaction").asText()).orElse(null), answers);
  }
}
