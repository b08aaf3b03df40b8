package dev.frontdesk.gateway.fhir.protocol;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Names one resource of this server. */
public record Reference(String type, String id) {

  private static final Pattern LITERAL =
      Pattern.compile("(?:([A-Z][A-Za-z]*)/)?([\\w.-]+)(?:/_history/[\\w.-]+)?");

  public static Reference to(ObjectNode resource) {
    return new Reference(resource.path("resourceType").asText(), resource.path("id").asText());
  }

  /**
   * Reads a reference, relative or below this server's base. Another server's gives nothing,
   * because its ids name other things.
   *
   * @param usualType what a bare id is taken for
   */
  public static Optional<Reference> parse(String text, String base, String usualType) {
    Matcher parts =
        LITERAL.matcher(text.startsWith(base + "/") ? text.substring(base.length() + 1) : text);
    return parts.matches()
        ? Optional.of(new Reference(requireNonNullElse(parts.group(1), usualType), parts.group(2)))
        : Optional.empty();
  }

  public Optional<String> idIf(String wantedType) {
    return type.equals(wantedType) ? Optional.of(id) : Optional.empty();
  }

  public ObjectNode json(@Nullable String display) {
    return Json.object().put("reference", toString()).put("display", display);
  }

  public String url(String base) {
    return base + "/" + this;
  }

  @Override
  public String toString() {
    return type + "/" + id;
  }
}
