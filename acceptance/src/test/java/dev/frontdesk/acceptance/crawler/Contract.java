package dev.frontdesk.acceptance.crawler;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.acceptance.harness.RawAnswer;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.formats.MediaRange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the running system says about itself, and what JSON:API says, as checks on an answer. */
final class Contract {
  private static final String JSON_API_SCHEMA = "frontdesk.jsonapi.schema";
  private static final JsonSchemaFactory SCHEMAS =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012);
  private static final SchemaValidatorsConfig STRICT =
      SchemaValidatorsConfig.builder().formatAssertionsEnabled(true).build();

  private final JsonNode api = Frontdesk.anonymous().home().follow("service-desc").json();
  private final JsonNode profile =
      Frontdesk.anonymous().home().follow("profile").json().path("_embedded");
  private final Map<String, Pattern> paths = new TreeMap<>();
  private final Map<JsonNode, JsonSchema> compiled = new HashMap<>();
  private final Map<String, Optional<String>> templates = new HashMap<>();
  private final Optional<JsonSchema> jsonApi = jsonApi();

  private static final class Served {
    static final Contract CONTRACT = new Contract();
  }

  private Contract() {
    api.path("paths")
        .forEachEntry(
            (path, item) ->
                paths.put(
                    path,
                    Pattern.compile(
                        Pattern.quote(path).replaceAll("\\{\\w+}", "\\\\E[^/]+\\\\Q"))));
  }

  static Contract served() {
    return Served.CONTRACT;
  }

  /** The OpenAPI path of a URL. A brace sorts after every letter, so literal paths come first. */
  Optional<String> template(URI url) {
    return templates.computeIfAbsent(
        url.getRawPath(),
        asked ->
            paths.keySet().stream()
                .filter(path -> paths.get(path).matcher(asked).matches())
                .findFirst());
  }

  /** The profile's descriptions of what a GET of this URL can give. */
  List<JsonNode> descriptions(URI url) {
    List<String> names =
        operation("GET", url)
            .at("/responses/200/content/application~1json")
            .findValuesAsText("$ref");
    return profile
        .path("resources")
        .valueStream()
        .filter(
            each ->
                names.stream()
                    .anyMatch(
                        ("#/components/schemas/" + each.path("name").asText().replace("-", ""))
                            ::equalsIgnoreCase))
        .toList();
  }

  /**
   * Every write that the description has for a resource, offered to anyone or not, as a form with
   * no fields.
   */
  List<Form> writes(URI resource) {
    List<Form> writes = new ArrayList<>();
    String own = template(resource).orElseThrow();
    api.path("paths")
        .forEachEntry(
            (path, item) -> {
              boolean below = path.matches(Pattern.quote(own) + "/[\\w-]+") && !item.has("get");
              for (String method : List.of("POST", "PUT")) {
                if ((below || path.equals(own)) && item.has(method.toLowerCase(Locale.ROOT))) {
                  String rest = path.substring(own.length());
                  writes.add(
                      new Form(
                          rest.isEmpty()
                              ? (method.equals("PUT") ? "update" : "create")
                              : rest.substring(1),
                          "",
                          method,
                          resource.resolve(resource.getRawPath() + rest).toString(),
                          List.of()));
                }
              }
            });
    return writes;
  }

  List<String> breaches(String method, URI url, RawAnswer answer) {
    String type = MediaRange.parse(answer.header("Content-Type")).name();
    String where =
        "%s %s, %d as %s: "
            .formatted(method, template(url).orElse(url.getPath()), answer.status(), type);
    JsonNode responses = operation(method, url).path("responses");
    JsonNode response =
        Stream.of(
                Integer.toString(answer.status()),
                answer.status() / 100 + "XX",
                answer.status() >= 400 ? "default" : "")
            .filter(responses::has)
            .findFirst()
            .map(responses::get)
            .orElse(MissingNode.getInstance());
    if (response.has("$ref")) {
      response = api.at(response.get("$ref").asText().substring(1));
    }
    if (response.isMissingNode()
        || (!answer.body().isEmpty() && !response.path("content").has(type))) {
      return List.of(where + "not in the OpenAPI document");
    }
    if (!type.endsWith("json")) {
      return List.of();
    }
    JsonNode json = answer.json();
    List<JsonSchema> schemas =
        new ArrayList<>(
            List.of(
                compiled.computeIfAbsent(
                    response.path("content").path(type).path("schema"), this::compile)));
    jsonApi.filter(schema -> type.equals(Format.JSON_API.mediaType())).ifPresent(schemas::add);
    Stream<String> invalid =
        schemas.stream()
            .flatMap(schema -> schema.validate(json).stream())
            .map(Object::toString)
            .limit(3);
    return Stream.concat(invalid, answer.status() >= 400 ? unexplained(json) : Stream.empty())
        .map(fault -> where + fault)
        .toList();
  }

  private Stream<String> unexplained(JsonNode refusal) {
    List<String> codes = profile.path("problems").findValuesAsText("code");
    return refusal.findValuesAsText("code").stream()
        .filter(code -> !codes.contains(code))
        .map(code -> code + " is not in the profile");
  }

  private JsonNode operation(String method, URI url) {
    return api.path("paths").path(template(url).orElse("")).path(method.toLowerCase(Locale.ROOT));
  }

  private JsonSchema compile(JsonNode schema) {
    ObjectNode whole = schema.<ObjectNode>deepCopy().set("$defs", api.at("/components/schemas"));
    return SCHEMAS.getSchema(whole.toString().replace("#/components/schemas/", "#/$defs/"), STRICT);
  }

  /** JSON:API's own schema is not part of this project, so it is used only if its file is named. */
  private static Optional<JsonSchema> jsonApi() {
    String file = System.getProperty(JSON_API_SCHEMA);
    try {
      return file == null
          ? Optional.empty()
          : Optional.of(SCHEMAS.getSchema(Files.readString(Path.of(file)), STRICT));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
