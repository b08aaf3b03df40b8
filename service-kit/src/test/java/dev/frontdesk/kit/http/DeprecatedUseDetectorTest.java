package dev.frontdesk.kit.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Deprecation;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DeprecatedUseDetectorTest {
  private static final Instant SINCE = Instant.parse("2027-01-01T00:00:00Z");
  private static final Field<String> FAX =
      Field.optional("fax", Message.literal("Fax"), Values.text(20), "A number.");
  private static final ResourceType<Root> CARD =
      ResourceType.of("card", Root.class, "/card", "A card.")
          .field(FAX, root -> null)
          .action(
              Action.update(Message.literal("Save"), List.of(FAX), (view, root) -> Verdict.ALLOWED))
          .openToAnyone();
  private static final Catalog CATALOG =
      Catalog.of("test")
          .resource(CARD)
          .deprecate(Deprecation.ofField("card", "fax", SINCE, "Send mail."))
          .build();

  @Test
  void aDeprecatedFieldIsUsedByThoseWhoSendIt() {
    assertThat(noticesFor("{\"fax\": \"1\"}")).containsExactly("card.fax");
    assertThat(noticesFor("{\"fax\": null}")).isEmpty();
    assertThat(noticesFor("not json")).isEmpty();
  }

  @Test
  void theVocabularyAndOpenApiSayWhatIsDeprecated() {
    JsonNode description = ServiceDescription.of(CATALOG);

    assertThat(description.at("/resources/0/deprecations/0/advice").asText())
        .isEqualTo("Send mail.");
    assertThat(description.at("/schemas/Card/properties/fax/deprecated").asBoolean()).isTrue();
    assertThat(description.at("/paths/~1card/put").has("deprecated")).isFalse();
  }

  @Test
  void whatDoesNotExistCannotBeDeprecated() {
    assertThatThrownBy(
            () ->
                Catalog.of("test")
                    .resource(CARD)
                    .deprecate(Deprecation.ofLink("card", "fax", SINCE, "")))
        .hasMessageContaining("card.fax");
  }

  private static List<String> noticesFor(String body) {
    Operation update =
        CATALOG.operations().stream()
            .filter(each -> each.method().equals("PUT"))
            .findFirst()
            .orElseThrow();
    ReceivedRequest received =
        new ReceivedRequest(
            "PUT",
            new Urls("http://frontdesk.test", "test", Map.of(), Directory.EMPTY),
            null,
            Form.JSON,
            Json.object(),
            ByteBuffer.wrap(body.getBytes(UTF_8)));
    return DeprecatedUseDetector.declared(
            DeprecatedUseDetector.concerning(CATALOG, update), "/card", received)
        .stream()
        .map(Deprecation.Notice::name)
        .toList();
  }
}
