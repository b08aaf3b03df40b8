package dev.frontdesk.gateway.fhir.calls;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.fhir.protocol.Search;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.Property;
import dev.frontdesk.hypermedia.Withheld;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads what every translation needs from the API's documents. */
public final class Documents {

  private Documents() {}

  public static String id(Document document) {
    return document.text("id").orElseThrow();
  }

  public static @Nullable String name(Document document) {
    return document.text("name").orElse(null);
  }

  public static boolean flag(Document document, String field) {
    return document.fields().path(field).asBoolean();
  }

  /** The id of the stored resource that a link leads to. Its URL ends in that. */
  public static String linkedId(Document document, String relation) {
    String path = ApiAccess.link(document, relation).path();
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** An item of a list has no ETag, and shows its version only in forms that change it. */
  public static Optional<String> version(Document document) {
    return Optional.ofNullable(document.version())
        .or(
            () ->
                document.forms().values().stream()
                    .flatMap(form -> form.property("version").flatMap(Property::value).stream())
                    .findFirst());
  }

  /** The form. Without it, throws the API's reason why, or says that the caller has no right. */
  public static Form form(Document document, String name) {
    return document.form(name).orElseThrow(() -> notOffered(document, name));
  }

  public static ProblemException notOffered(Document document, String name) {
    Withheld withheld = document.unavailable().get(name);
    return withheld == null
        ? Problems.FORBIDDEN.because(Messages.get("gateway.fhir.no-right"))
        : Problems.NOT_AVAILABLE.because(withheld.reason());
  }

  /** The collection, narrowed by the search's {@code _id}. Nothing if that can find none. */
  public static Optional<PathAndQuery> withIds(PathAndQuery collection, Search search) {
    return search
        .anyOf("_id")
        .map(texts -> ids(texts).map(ids -> collection.with("ids", ids)))
        .orElse(Optional.of(collection));
  }

  /** Those of the texts that can be ids, as the value of {@code ids}. Nothing if none can. */
  public static Optional<String> ids(Collection<String> texts) {
    return Optional.of(
            texts.stream().filter(text -> Values.asId(text).isPresent()).collect(joining(",")))
        .filter(ids -> !ids.isEmpty());
  }
}
