package dev.frontdesk.acceptance.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.acceptance.harness.RawRequest;
import dev.frontdesk.client.Resource;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The merged description, held against the running services. */
class OpenApiTest {
  private static final JsonNode API = Frontdesk.anonymous().home().follow("service-desc").json();
  private static final List<Resource> RESOURCES =
      Frontdesk.anonymous().home().follow("profile").embedded("resources");

  private record Operation(String method, String path, JsonNode json) {}

  @Test
  void noTwoThingsShareAName() {
    assertThat(operations().map(each -> each.json().path("operationId").asText()))
        .doesNotHaveDuplicates();
    assertThat(RESOURCES.stream().map(each -> each.text("name"))).doesNotHaveDuplicates();
    JsonNode schemas = API.at("/components/schemas");
    for (Resource resource : RESOURCES) {
      assertThat(
              schemas
                  .propertyStream()
                  .filter(
                      schema ->
                          schema.getKey().equalsIgnoreCase(resource.text("name").replace("-", ""))))
          .singleElement()
          .matches(
              schema ->
                  schema.getValue().path("description").asText().equals(resource.text("meaning")));
    }
    assertThat(Stream.of("Link", "Form", "Forms", "Unavailable", "Problem"))
        .noneMatch(shared -> schemas.path(shared).has("description"));
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(API.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(reference -> API.at(reference.substring(1)).isObject());
  }

  @Test
  void exactlyThoseOperationsThatSaySoWorkWithoutAToken() {
    List<String> wrong =
        operations()
            .filter(
                operation -> {
                  URI url =
                      Frontdesk.url()
                          .resolve(
                              operation
                                  .path()
                                  .replaceAll("\\{\\w+}", UUID.randomUUID().toString()));
                  RawAnswer answer = RawRequest.to(url).method(operation.method()).send();
                  boolean open =
                      operation.json().path("security").valueStream().anyMatch(JsonNode::isEmpty);
                  return answer.status() >= 500
                      || open == answer.header("WWW-Authenticate").startsWith("Bearer");
                })
            .map(operation -> operation.method() + " " + operation.path())
            .toList();

    assertThat(wrong).isEmpty();
  }

  @Test
  void theOAuthSchemeNamesTheEndpointsOfTheMetadata() {
    JsonNode metadata = Frontdesk.anonymous().home().follow("oauth-metadata").json();
    JsonNode flows = API.at("/components/securitySchemes/oauth/flows");

    assertThat(flows.findValuesAsText("tokenUrl"))
        .hasSize(3)
        .containsOnly(metadata.path("token_endpoint").asText());
    assertThat(flows.at("/authorizationCode/authorizationUrl"))
        .isEqualTo(metadata.path("authorization_endpoint"));
    assertThat(API.at("/servers/0/url")).isEqualTo(metadata.path("issuer"));
  }

  @Test
  void everyTextThatACallerGivesHasALimit() {
    List<String> unlimited = new ArrayList<>();
    operations()
        .forEach(
            operation -> {
              Map<String, JsonNode> inputs = new HashMap<>();
              operation
                  .json()
                  .at("/requestBody/content/application~1json/schema/properties")
                  .forEachEntry(inputs::put);
              operation
                  .json()
                  .path("parameters")
                  .valueStream()
                  .filter(each -> each.path("in").asText().equals("query"))
                  .forEach(each -> inputs.put(each.path("name").asText(), each.path("schema")));
              inputs.forEach(
                  (name, input) -> {
                    JsonNode schema = input.has("items") ? input.get("items") : input;
                    if (schema.path("type").toString().contains("string")
                        && Stream.of("maxLength", "enum", "format").noneMatch(schema::has)) {
                      unlimited.add(operation.path() + " " + name);
                    }
                  });
            });

    assertThat(unlimited).isEmpty();
  }

  private static Stream<Operation> operations() {
    return API.path("paths")
        .propertyStream()
        .flatMap(
            path ->
                path.getValue()
                    .propertyStream()
                    .map(
                        each ->
                            new Operation(
                                each.getKey().toUpperCase(Locale.ROOT),
                                path.getKey(),
                                each.getValue())));
  }
}
