package dev.frontdesk.kit.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.ResourceType;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks that the {@code type} and {@code id} in a JSON:API body match the target resource. The
 * body may leave them out.
 */
final class JsonApiIdentityCheck {
  private final JsonNode data;

  private JsonApiIdentityCheck(JsonNode data) {
    this.data = data;
  }

  static Optional<JsonApiIdentityCheck> of(
      @Nullable String contentType, Supplier<ObjectNode> document) {
    return Optional.ofNullable(contentType)
        .filter(type -> BodyParser.MEDIA_TYPES.contains(MediaRange.parse(type).name()))
        .map(type -> new JsonApiIdentityCheck(document.get().path("data")));
  }

  <T> void require(ResourceType<T> type, T subject, Action<T> action) {
    if (action.style() == Action.Style.UPDATE) {
      requireType(type.name());
    } else if (action.style() == Action.Style.CREATE) {
      action.yields().stream().findFirst().ifPresent(this::requireType);
    }
    if (action.checksVersion() && subject instanceof Identified stored) {
      String id = stored.id().toString();
      requireMember("id", id, id::equalsIgnoreCase);
    }
  }

  /** Many libraries put the type into the plural by themselves. */
  private void requireType(String type) {
    requireMember("type", type, sent -> sent.equals(type) || sent.equals(type + "s"));
  }

  private void requireMember(String member, String expected, Predicate<String> fits) {
    if (data.hasNonNull(member) && !fits.test(data.get(member).asText())) {
      throw Problems.WRONG_RESOURCE.because(
          Messages.get("kit.json-api-identity-check.wrong-resource", member, expected));
    }
  }
}
