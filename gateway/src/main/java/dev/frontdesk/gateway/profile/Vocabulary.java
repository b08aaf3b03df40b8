package dev.frontdesk.gateway.profile;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.gateway.root.RootResource;
import dev.frontdesk.gateway.services.ServiceRegistry;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.describe.ServiceDescription;
import dev.frontdesk.kit.directory.FixedPaths;
import dev.frontdesk.kit.resource.Located;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every resource and problem that the services describe. */
public record Vocabulary(List<Term> resources, List<Term> problems) {

  /** One resource or problem, as its service describes it. */
  public record Term(String name, String path, JsonNode json) implements Located {}

  static Vocabulary of(ServiceRegistry services) {
    List<Term> resources = new ArrayList<>();
    Map<String, Term> problems = new TreeMap<>();
    for (JsonNode description : services.descriptions().values()) {
      for (JsonNode resource : description.path(ServiceDescription.RESOURCES)) {
        String name = resource.path("name").asText();
        resources.add(
            new Term(
                name,
                ProfileApi.PATH + "/" + name,
                name.equals(RootResource.ROOT.name())
                    ? withRootRelations(resource, services)
                    : resource));
      }
      for (JsonNode problem : description.path(ServiceDescription.PROBLEMS)) {
        String code = problem.path("code").asText();
        problems.put(code, new Term(code, FixedPaths.PROBLEMS + code, problem));
      }
    }
    resources.sort(Comparator.comparing(Term::name));
    return new Vocabulary(resources, List.copyOf(problems.values()));
  }

  private static JsonNode withRootRelations(JsonNode root, ServiceRegistry services) {
    ObjectNode whole = root.deepCopy();
    services.indexes().stream()
        .flatMap(index -> index.relations().stream())
        .forEach(
            relation ->
                whole
                    .withArrayProperty("relations")
                    .addObject()
                    .put("name", relation.name())
                    .put("meaning", relation.meaning())
                    .put("for", Values.word(relation.audience())));
    return whole;
  }
}
