package dev.frontdesk.kit.resource;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that still works, and that callers should move away from. A catalog's {@code deprecate}
 * is all it takes.
 *
 * @param member the link's relation or the field's name; empty for a whole resource
 * @param sunset when it may stop working
 * @param successor for a link, another relation of the same resource; otherwise the name of a place
 */
public record Deprecation(
    Kind kind,
    String resource,
    String member,
    Instant since,
    String advice,
    @Nullable Instant sunset,
    @Nullable String successor) {

  /** What can be deprecated. */
  public enum Kind {
    RESOURCE,
    LINK,
    FIELD
  }

  /**
   * What the answer to one use says.
   *
   * @param page the URL that explains it
   * @param successor the URL of the way forward
   */
  public record Notice(
      String name,
      Instant since,
      @Nullable Instant sunset,
      String page,
      @Nullable String successor) {}

  public Deprecation {
    if (sunset != null && sunset.isBefore(since)) {
      throw new IllegalArgumentException("A sunset cannot come before its deprecation");
    }
  }

  public static Deprecation ofResource(String resource, Instant since, String advice) {
    return new Deprecation(Kind.RESOURCE, resource, "", since, advice, null, null);
  }

  public static Deprecation ofLink(String resource, String relation, Instant since, String advice) {
    return new Deprecation(Kind.LINK, resource, relation, since, advice, null, null);
  }

  /** A field of the resource's document, its query or its forms. */
  public static Deprecation ofField(String resource, String field, Instant since, String advice) {
    return new Deprecation(Kind.FIELD, resource, field, since, advice, null, null);
  }

  public Deprecation endingAt(Instant end) {
    return new Deprecation(kind, resource, member, since, advice, end, successor);
  }

  public Deprecation succeededBy(String name) {
    return new Deprecation(kind, resource, member, since, advice, sunset, name);
  }

  public String name() {
    return member.isEmpty() ? resource : resource + "." + member;
  }

  public Notice notice(Urls urls, @Nullable String successorUrl) {
    String page =
        urls.place(PlaceNames.RESOURCE_PAGE)
            .map(url -> url.replace("{name}", resource))
            .orElseGet(urls::home);
    return new Notice(name(), since, sunset, page, successorUrl);
  }

  /** Whether the operation is the GET or a form of the deprecated resource. */
  public boolean concerns(Catalog catalog, Operation operation) {
    return Stream.concat(
            catalog.resources().values().stream(),
            catalog.collections().stream().map(CollectionType::frame))
        .filter(type -> type.name().equals(resource))
        .anyMatch(
            type ->
                type.path().equals(operation.path())
                    || type.actions().stream()
                        .anyMatch(action -> action.pathFrom(type.path()).equals(operation.path())));
  }

  boolean fits(ResourceType<?> type) {
    return type.name().equals(resource)
        && switch (kind) {
          case RESOURCE -> true;
          case LINK ->
              type.pointers().stream().anyMatch(link -> link.relation().name().equals(member));
          case FIELD -> fieldsOf(type).stream().anyMatch(field -> field.name().equals(member));
        };
  }

  private static List<Field<?>> fieldsOf(ResourceType<?> type) {
    List<Field<?>> fields = new ArrayList<>(type.query());
    type.attributes().forEach(attribute -> fields.add(attribute.field()));
    type.actions().forEach(action -> fields.addAll(action.fields()));
    return fields;
  }
}
