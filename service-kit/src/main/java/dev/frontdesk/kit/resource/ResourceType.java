package dev.frontdesk.kit.resource;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Withheld;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.directory.Urls;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * One kind of resource: where it is, who sees it, and what its document holds.
 *
 * @param path this service's path to it, in which {@code {id}} stands for the subject's id
 * @param open whether anyone may see it without a token
 * @param query the parameters that its GET takes
 */
public record ResourceType<T>(
    String name,
    Class<T> subject,
    String path,
    String meaning,
    boolean open,
    BiPredicate<Caller, T> visible,
    Function<T, String> title,
    List<Field<?>> query,
    List<ResourceTypeParts.Attribute<T, ?>> attributes,
    List<ResourceTypeParts.LinkDefinition<T>> pointers,
    List<ResourceTypeParts.Contents<T>> contents,
    List<Action<T>> actions,
    List<Field<?>> shownOnce,
    List<ResourceTypeParts.Offer> offers) {

  public static <T> ResourceBuilder<T> of(
      String name, Class<T> subject, String path, String meaning) {
    return new ResourceBuilder<>(name, subject, path, meaning);
  }

  /** Whether each subject is stored, and found by its id. */
  public boolean identified() {
    return Identified.class.isAssignableFrom(subject);
  }

  public String url(Urls urls, T one) {
    if (one instanceof Located located) {
      return urls.local(located.path());
    }
    return one instanceof Identified stored ? urls.local(path, stored.id()) : urls.local(path);
  }

  public Document present(Viewpoint view, T one) {
    return draft(view, one, url(view.urls(), one)).build();
  }

  /** The document at the given URL, still open for what only the endpoint knows. */
  public Document.Builder draft(Viewpoint view, T one, String url) {
    view.disclosures().note(name, one);
    Document.Builder document =
        Document.builder(name)
            .link(Document.SELF, new Link(url, title.apply(one)))
            .link(Relation.HOME.name(), Relation.HOME.to(view.urls().home()));
    String version = null;
    if (one instanceof Identified stored) {
      version = Long.toString(stored.version());
      document.field("id", stored.id().toString()).version(version);
    }
    ObjectNode fields = fields(view, one);
    fields.forEachEntry(document::field);
    addLinks(view, one, document);
    contents.forEach(
        part -> document.embedAll(part.relation().name(), part.documents().apply(view, one)));
    for (Action<T> action : actions) {
      Verdict verdict = action.verdict(view, one);
      if (verdict instanceof Verdict.Allowed) {
        document.form(action.form(view, one, url, fields, version));
      } else {
        withhold(document, action.name(), action.title(), verdict);
      }
    }
    return document;
  }

  public ObjectNode fields(Viewpoint view, T one) {
    ObjectNode fields = Json.object();
    attributes.forEach(
        attribute -> fields.set(attribute.field().name(), attribute.write(view, one)));
    return fields;
  }

  /** The relations that {@code embed} can name. */
  public List<String> embeddable() {
    return pointers.stream()
        .filter(pointer -> pointer.targetType() != null)
        .map(pointer -> pointer.relation().name())
        .toList();
  }

  private void addLinks(Viewpoint view, T one, Document.Builder document) {
    for (ResourceTypeParts.LinkDefinition<T> pointer : pointers) {
      Verdict verdict = pointer.rule().check(view, one);
      Link link = verdict instanceof Verdict.Allowed ? pointer.link().get(view, one) : null;
      if (link != null) {
        document.link(pointer.relation().name(), link);
      } else {
        withhold(document, pointer.relation().name(), pointer.relation().title(), verdict);
      }
    }
  }

  private static void withhold(
      Document.Builder document, String control, String title, Verdict verdict) {
    if (verdict instanceof Verdict.RuledOut ruledOut) {
      document.withhold(control, new Withheld(title, ruledOut.reason()));
    } else if (verdict instanceof Verdict.Done done) {
      document.withhold(control, new Withheld(title, done.reason()));
    }
  }
}
