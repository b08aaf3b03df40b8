package dev.frontdesk.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Withheld;
import dev.frontdesk.hypermedia.hal.HalReader;
import io.github.stduritemplate.StdUriTemplate;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document as it was when it was fetched, from which its caller can move on. */
public final class Resource {
  private static final String NEXT = "next";

  private final FrontdeskClient client;
  private final int status;
  private final JsonNode json;
  private final Document document;
  private final String date;

  Resource(FrontdeskClient client, int status, JsonNode json, String date) {
    this.date = date;
    this.client = client;
    this.status = status;
    this.json = json;
    this.document = HalReader.document("resource", json);
  }

  /** The HTTP status of the answer that brought this document. */
  public int status() {
    return status;
  }

  /** When it was answered, by the server's clock. */
  public Optional<Instant> answeredAt() {
    try {
      return Optional.of(DateTimeFormatter.RFC_1123_DATE_TIME.parse(date, Instant::from));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public Document document() {
    return document;
  }

  /** The document as the server wrote it. */
  public JsonNode json() {
    return json.deepCopy();
  }

  /** The value of a field that must be there. For others, see {@link Document#text}. */
  public String text(String field) {
    return document
        .text(field)
        .orElseThrow(
            () ->
                notOffered(
                    "field",
                    field,
                    document.fields().properties().stream().map(Map.Entry::getKey).toList()));
  }

  public String id() {
    return text("id");
  }

  public URI url() {
    return URI.create(link(Document.SELF).href());
  }

  public boolean hasLink(String relation) {
    return document.link(relation).isPresent();
  }

  public boolean hasForm(String name) {
    return document.form(name).isPresent();
  }

  public Link link(String relation) {
    return document
        .link(relation)
        .orElseThrow(() -> notOffered("link", relation, document.links().keySet()));
  }

  public Form form(String name) {
    return document
        .form(name)
        .orElseThrow(() -> notOffered("form", name, document.forms().keySet()));
  }

  public Resource follow(String relation) {
    return follow(relation, Map.of());
  }

  /** Follows a link, and fills its RFC 6570 template with the variables that it names. */
  public Resource follow(String relation, Map<String, ?> variables) {
    return follow(link(relation), variables);
  }

  /** Follows one of several links of a relation. */
  public Resource follow(Link link, Map<String, ?> variables) {
    return client.exchange(Request.get(link.templated() ? expand(link, variables) : link.href()));
  }

  /**
   * Follows a link to a collection for the sake of its forms. No item is fetched, so no patient's
   * access log gets an entry.
   */
  public Resource followWithoutItems(String relation) {
    String url =
        link(relation).templated() ? expand(link(relation), Map.of()) : link(relation).href();
    return client.exchange(Request.get(url + (url.contains("?") ? "&" : "?") + "items=false"));
  }

  /** This resource as it is now. */
  public Resource reload() {
    return follow(Document.SELF);
  }

  public Resource submit(String form) {
    return submit(form, Map.of());
  }

  /**
   * Submits a form with every value that it holds, and these over them. A collection is sent as an
   * array, null as null, and anything else as its {@code toString()}.
   */
  public Resource submit(String form, Map<String, ?> values) {
    return client.exchange(Request.submitting(form(form), values));
  }

  /** Submits a form that takes a file, such as {@code import}. */
  public Resource upload(String form, Map<String, ?> values, Path file) {
    return client.exchange(Request.uploading(form(form), values, file));
  }

  /** Answers {@code required-fields} until the server asks no more, and gives what it ends with. */
  public Resource converse(Driver driver) {
    return Conversation.run(this, driver);
  }

  public List<Resource> embedded(String relation) {
    JsonNode held = json.path("_embedded").path(relation);
    return (held.isObject() ? Stream.of(held) : held.valueStream())
        .map(each -> new Resource(client, status, each, date))
        .toList();
  }

  /** The items of this page and all later ones. A page is fetched only when it is reached. */
  public Stream<Resource> items() {
    return Stream.iterate(this, Objects::nonNull, Resource::nextPage)
        .flatMap(page -> page.embedded(Document.ITEM).stream());
  }

  /** A feed keeps its next link for polling, so an empty page is an end too. */
  private @Nullable Resource nextPage() {
    return hasLink(NEXT) && !document.embedded(Document.ITEM).isEmpty() ? follow(NEXT) : null;
  }

  private static String expand(Link link, Map<String, ?> variables) {
    Map<String, Object> texts = new HashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value != null) {
            texts.put(
                name,
                value instanceof Collection<?> several
                    ? several.stream().map(String::valueOf).toList()
                    : value.toString());
          }
        });
    try {
      return StdUriTemplate.expand(link.href(), texts);
    } catch (IllegalArgumentException e) {
      throw new UnexpectedAnswerException("\"" + link.href() + "\" is not a URI template.");
    }
  }

  private NotOfferedException notOffered(String kind, String name, Collection<String> offered) {
    Withheld withheld = document.unavailable().get(name);
    if (withheld != null) {
      return new NotOfferedException(name + " is not possible now: " + withheld.reason());
    }
    return new NotOfferedException(
        "There is no %s \"%s\" here. There is: %s."
            .formatted(kind, name, offered.isEmpty() ? "none" : String.join(", ", offered)));
  }

  @Override
  public String toString() {
    return document.link(Document.SELF).map(Link::href).orElse("resource")
        + " "
        + document.fields();
  }
}
