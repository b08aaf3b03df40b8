package dev.frontdesk.kit.resource;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.fields.Field;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The parts that a resource type is put together from. */
public final class ResourceTypeParts {
  private ResourceTypeParts() {}

  /** Reads something that may be absent from a subject. */
  @FunctionalInterface
  public interface Getter<T, V> {
    @Nullable V get(T subject);
  }

  /** Reads something that may be absent, and that depends on who is looking. */
  @FunctionalInterface
  public interface ViewGetter<T, V> {
    @Nullable V get(Viewpoint view, T subject);
  }

  /** A field of the document. */
  public record Attribute<T, V>(Field<V> field, ViewGetter<T, V> getter) {
    JsonNode write(Viewpoint view, T subject) {
      return field.write(getter.get(view, subject));
    }
  }

  /**
   * A link of the document, there if its rule allows.
   *
   * @param targetType the type that it leads to, if that can be embedded
   */
  public record LinkDefinition<T>(
      Relation relation, @Nullable String targetType, Rule<T> rule, ViewGetter<T, Link> link) {}

  /** A POST form whose target is an operation of its own. */
  public record Offer(String name, String meaning, List<Field<?>> fields) {}

  /** Documents that are always embedded, because they are part of the resource. */
  public record Contents<T>(
      Relation relation, String type, BiFunction<Viewpoint, T, List<Document>> documents) {}
}
