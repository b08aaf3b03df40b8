package dev.frontdesk.gateway.fhir.protocol;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** Writes searchset Bundles. */
public final class Bundles {

  private Bundles() {}

  /**
   * A page of a search. It has a total only if it holds every match, since lists are not counted.
   *
   * @param path where the search is run, below the base
   */
  public static ObjectNode searchset(String base, String path, Search asked, Matches matches) {
    Search search = requireNonNullElse(matches.applied(), asked);
    String url = base + "/" + path + "?";
    ObjectNode bundle = bundle(url + search.query(search.cursor()));
    if (matches.next() != null) {
      addLink(bundle, "next", url + search.query(Optional.of(matches.next())));
    } else if (search.cursor().isEmpty()) {
      bundle.put("total", matches.found().size());
    }
    matches.found().forEach(resource -> addEntry(bundle, base, resource, "match"));
    matches.included().forEach(resource -> addEntry(bundle, base, resource, "include"));
    return bundle;
  }

  /** What an operation answers with one resource. */
  public static ObjectNode of(String base, ObjectNode resource) {
    Reference reference = Reference.to(resource);
    ObjectNode bundle = bundle(base + "/" + reference.type() + "?_id=" + reference.id());
    addEntry(bundle.put("total", 1), base, resource, "match");
    return bundle;
  }

  private static ObjectNode bundle(String self) {
    ObjectNode bundle = Elements.resource("Bundle", null).put("type", "searchset");
    addLink(bundle, "self", self);
    return bundle;
  }

  private static void addLink(ObjectNode bundle, String relation, String url) {
    bundle.withArrayProperty("link").addObject().put("relation", relation).put("url", url);
  }

  private static void addEntry(ObjectNode bundle, String base, ObjectNode resource, String mode) {
    ObjectNode entry = bundle.withArrayProperty("entry").addObject();
    entry.put("fullUrl", Reference.to(resource).url(base)).set("resource", resource);
    entry.putObject("search").put("mode", mode);
  }
}
