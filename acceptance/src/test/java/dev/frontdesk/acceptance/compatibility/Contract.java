package dev.frontdesk.acceptance.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.acceptance.harness.Frontdesk;
import dev.frontdesk.client.Resource;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;

/** What integrators can rely on in the API, read from the profile and the OpenAPI document. */
final class Contract {
  private final SortedSet<String> facts = new TreeSet<>();

  private Contract() {}

  static Promises served() {
    Resource home = Frontdesk.anonymous().home();
    return of(home.follow("profile").json(), home.follow("service-desc").json());
  }

  static Promises of(JsonNode profile, JsonNode openApi) {
    Contract contract = new Contract();
    profile.at("/_embedded/resources").forEach(contract::addResource);
    profile
        .at("/_embedded/problems")
        .forEach(
            problem ->
                contract.facts.add(
                    "problem "
                        + problem.path("code").asText()
                        + " "
                        + problem.path("status").asText()));
    openApi
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) ->
                        contract.addRoute(
                            "route "
                                + path.replaceAll("\\{\\w+}", "{}")
                                + " "
                                + method.toUpperCase(Locale.ROOT),
                            operation)));
    return new Promises(contract.facts);
  }

  private void addResource(JsonNode resource) {
    String name = "resource " + resource.path("name").asText();
    facts.add(name);
    for (JsonNode field : resource.path("fields")) {
      String fieldName = name + " field " + field.path("name").asText();
      addValue(fieldName, field);
      if (field.path("required").asBoolean()) {
        facts.add(fieldName + " always");
      }
    }
    resource
        .path("query")
        .forEach(
            field ->
                addInput(
                    name,
                    " query ",
                    field.path("name").asText(),
                    field,
                    field.path("required").asBoolean()));
    for (JsonNode relation : resource.path("relations")) {
      String relationName = name + " relation " + relation.path("name").asText();
      facts.add(relationName);
      if (relation.path("embeddable").asBoolean()) {
        facts.add(relationName + " embeddable");
      }
    }
    for (JsonNode form : resource.path("forms")) {
      String formName =
          name + " form " + form.path("name").asText() + " " + form.path("method").asText();
      facts.add(formName);
      form.path("fields")
          .forEach(
              field ->
                  addInput(
                      formName,
                      " field ",
                      field.path("name").asText(),
                      field,
                      field.path("required").asBoolean()));
    }
  }

  private void addRoute(String name, JsonNode operation) {
    facts.add(name);
    operation
        .path("responses")
        .forEachEntry(
            (status, response) -> {
              if (!status.equals("default")) {
                facts.add(name + " answers " + status);
              }
            });
    for (JsonNode parameter : operation.path("parameters")) {
      if (parameter.path("in").asText().equals("query")) {
        addInput(
            name,
            " query ",
            parameter.path("name").asText(),
            parameter.path("schema"),
            parameter.path("required").asBoolean());
      }
    }
    for (JsonNode body : operation.at("/requestBody/content")) {
      List<String> required =
          body.at("/schema/required").valueStream().map(JsonNode::asText).toList();
      body.at("/schema/properties")
          .forEachEntry(
              (field, schema) ->
                  addInput(name, " field ", field, schema, required.contains(field)));
    }
  }

  private void addInput(String owner, String kind, String name, JsonNode schema, boolean required) {
    addValue(owner + kind + name, schema);
    if (required && !schema.has("default")) {
      facts.add(owner + Promises.REQUIRES + name);
    }
  }

  private void addValue(String name, JsonNode schema) {
    JsonNode type = schema.path("type");
    String format = schema.has("format") ? "/" + schema.path("format").asText() : "";
    facts.add(name + ": " + (type.isArray() ? type.get(0) : type).asText() + format);
    schema
        .path("enum")
        .valueStream()
        .filter(value -> !value.isNull())
        .forEach(value -> facts.add(name + " = " + value.asText()));
    if (schema.has("items")) {
      addValue(name + "[]", schema.get("items"));
    }
    schema.path("properties").forEachEntry((member, inner) -> addValue(name + "." + member, inner));
  }
}
