package dev.frontdesk.hypermedia;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One resource as one caller sees it now. Every media type is rendered from this.
 *
 * @param type the vocabulary's name for this kind of resource
 * @param version what a write must name to show that it saw this state
 */
public record Document(
    String type,
    ObjectNode fields,
    Map<String, Related<Link>> links,
    Map<String, Related<Document>> embedded,
    Map<String, Form> forms,
    Map<String, Withheld> unavailable,
    @Nullable String version) {
  public static final String SELF = "self";
  public static final String ITEM = "item";

  public static Builder builder(String type) {
    return new Builder(type);
  }

  public Optional<Link> link(String relation) {
    List<Link> all = links(relation);
    return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
  }

  public List<Link> links(String relation) {
    Related<Link> related = links.get(relation);
    return related == null ? List.of() : related.all();
  }

  public List<Document> embedded(String relation) {
    Related<Document> related = embedded.get(relation);
    return related == null ? List.of() : related.all();
  }

  public Optional<Form> form(String name) {
    return Optional.ofNullable(forms.get(name));
  }

  public Optional<String> text(String field) {
    return fields.hasNonNull(field) ? Optional.of(fields.get(field).asText()) : Optional.empty();
  }

  public Link self() {
    return link(SELF)
        .orElseThrow(() -> new IllegalStateException("This " + type + " has no self link"));
  }

  public boolean isCollection() {
    return embedded.containsKey(ITEM);
  }

  public Builder toBuilder() {
    Builder builder = new Builder(type);
    builder.fields.setAll(fields);
    builder.links.putAll(links);
    builder.embedded.putAll(embedded);
    builder.forms.putAll(forms);
    builder.unavailable.putAll(unavailable);
    builder.version = version;
    return builder;
  }

  /** Collects the parts of one document, in the order in which they will be shown. */
  public static final class Builder {
    private final String type;
    private final ObjectNode fields = Json.object();
    private final Map<String, Related<Link>> links = new LinkedHashMap<>();
    private final Map<String, Related<Document>> embedded = new LinkedHashMap<>();
    private final Map<String, Form> forms = new LinkedHashMap<>();
    private final Map<String, Withheld> unavailable = new LinkedHashMap<>();
    private @Nullable String version;

    private Builder(String type) {
      this.type = type;
    }

    public Builder field(String name, JsonNode value) {
      fields.set(name, value);
      return this;
    }

    public Builder field(String name, String value) {
      fields.put(name, value);
      return this;
    }

    public Builder field(String name, long value) {
      fields.put(name, value);
      return this;
    }

    public Builder link(String relation, Link link) {
      links.put(relation, Related.one(link));
      return this;
    }

    public Builder links(String relation, List<Link> all) {
      links.put(relation, Related.several(all));
      return this;
    }

    public Builder embed(String relation, Document document) {
      embedded.put(relation, Related.one(document));
      return this;
    }

    /** Embeds the documents and links to each, since some clients look only at links. */
    public Builder embedAll(String relation, List<Document> documents) {
      embedded.put(relation, Related.several(documents));
      return links(relation, documents.stream().map(Document::self).toList());
    }

    public Builder form(Form form) {
      forms.put(form.name(), form);
      return this;
    }

    public Builder withhold(String name, Withheld withheld) {
      unavailable.put(name, withheld);
      return this;
    }

    public Builder version(String current) {
      version = current;
      return this;
    }

    public Document build() {
      return new Document(
          type,
          fields,
          Collections.unmodifiableMap(links),
          Collections.unmodifiableMap(embedded),
          Collections.unmodifiableMap(forms),
          Collections.unmodifiableMap(unavailable),
          version);
    }
  }
}
