package dev.frontdesk.gateway.views;

import io.quarkus.qute.Mapper;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named values for a template. An absent value is left out, which a template reads as false. */
public final class TemplateData implements Mapper {
  private final Map<String, Object> values = new HashMap<>();

  public static TemplateData of(String name, @Nullable Object value) {
    return new TemplateData().and(name, value);
  }

  public TemplateData and(String name, @Nullable Object value) {
    Object present = value instanceof Optional<?> optional ? optional.orElse(null) : value;
    if (present == null) {
      values.remove(name);
    } else {
      values.put(name, present);
    }
    return this;
  }

  /** A link. */
  public static TemplateData link(String title, Object href) {
    return of("title", title).and("href", href);
  }

  @Override
  public @Nullable Object get(String name) {
    return values.get(name);
  }

  @Override
  public boolean appliesTo(String name) {
    return values.containsKey(name);
  }
}
