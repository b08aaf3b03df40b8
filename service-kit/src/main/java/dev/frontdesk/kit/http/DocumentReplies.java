package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.html.HtmlRenderer;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.deprecation.DeprecatedLinks;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Relation;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Answers the present call with a document. Call it inside the transaction, so that a refusal to
 * negotiate undoes the write.
 */
@Singleton
public final class DocumentReplies {
  public static final String VARY = "Accept, Accept-Language, Authorization, Cookie";

  private static final List<String> IN_LINK_HEADER =
      List.of(Document.SELF, "first", "prev", "next", "last");
  private static final List<String> STALE_AFTER_A_WRITE =
      List.of(Document.SELF, Relation.COLLECTION.name(), Relation.UP.name());

  private final CurrentCall call;
  private final DeprecatedLinks deprecatedLinks;

  DocumentReplies(CurrentCall call, DeprecatedLinks deprecatedLinks) {
    this.call = call;
    this.deprecatedLinks = deprecatedLinks;
  }

  /** Answers a GET, with 304 if the caller already has these bytes. */
  public Response shown(Document document) {
    return answer(200, document).build();
  }

  /**
   * Answers a GET with what is worked out from another resource, so that caching clients drop it
   * when that one changes.
   */
  public Response shown(Document document, String changesWith) {
    return answer(200, document).header("Link", link(changesWith, "inv-by")).build();
  }

  public Response changed(Document document) {
    return written(200, document);
  }

  public Response created(Document document) {
    return written(201, document);
  }

  public Response accepted(Document document) {
    return written(202, document);
  }

  /**
   * Answers a write with the document itself, and does not redirect a browser. Use it for what a
   * GET cannot show again: a secret, or a step of a conversation.
   */
  public Response once(int status, Document document) {
    Response.ResponseBuilder response = answer(status, document);
    return (status == 200 ? response : response.header("Location", document.self().href())).build();
  }

  /** Answers a GET whose URL is a secret, so that no cache keeps it. */
  public Response shownPrivately(Document document) {
    return answer(200, document)
        .header("Cache-Control", null)
        .header("Cache-Control", "no-store")
        .build();
  }

  /** Answers a GET with what is not a document and is the same for everyone. */
  public Response published(String mediaType, byte[] body) {
    String tag = EntityTags.of(null, mediaType, body);
    return (isKnown(tag) ? Response.notModified() : Response.ok(body, mediaType))
        .header("ETag", tag)
        .header("Cache-Control", "no-cache")
        .build();
  }

  public Format format() {
    return negotiate(call.accept());
  }

  static Format negotiate(@Nullable String accept) {
    return Format.negotiate(accept)
        .orElseThrow(
            () ->
                Problems.NOT_ACCEPTABLE.because(
                    Messages.get(
                        "kit.document-replies.not-acceptable",
                        String.join(", ", Format.mediaTypes()))));
  }

  /** The answer with all of its usual headers, for an endpoint that adds one. */
  public Response.ResponseBuilder answer(int status, Document document) {
    Format format = format();
    byte[] body =
        format
            .renderer()
            .render(
                withStylesheet(deprecatedLinks.mark(document, call.urls()), format, call.urls()));
    String tag = EntityTags.of(document.version(), format.mediaType(), body);
    boolean reading = call.method().equals("GET");

    Response.ResponseBuilder response =
        reading && isKnown(tag)
            ? Response.notModified()
            : Response.status(status)
                .entity(body)
                .header("Content-Type", format.contentType())
                .header("Content-Language", Language.current().code());
    response
        .header("ETag", tag)
        .header("Vary", VARY)
        .header("Cache-Control", cacheControl(reading));
    StringJoiner links = new StringJoiner(", ");
    IN_LINK_HEADER.forEach(
        relation ->
            document.link(relation).ifPresent(link -> links.add(link(link.href(), relation))));
    call.urls().place(PlaceNames.PROFILE).ifPresent(profile -> links.add(link(profile, "profile")));
    call.urls()
        .place(PlaceNames.RESOURCE_PROFILE)
        .ifPresent(kind -> links.add(link(kind.replace("{name}", document.type()), "type")));
    if (!reading) {
      STALE_AFTER_A_WRITE.forEach(
          relation ->
              document
                  .link(relation)
                  .ifPresent(link -> links.add(link(link.href(), "invalidates"))));
    }
    return response.header("Link", links.toString());
  }

  private Response written(int status, Document document) {
    String self = document.self().href();
    if (format() == Format.HTML) {
      return Response.status(303)
          .header("Location", self)
          .header("Vary", VARY)
          .header("Cache-Control", "no-store")
          .build();
    }
    Response.ResponseBuilder response = answer(status, document).header("Content-Location", self);
    return (status == 200 ? response : response.header("Location", self)).build();
  }

  private boolean isKnown(String tag) {
    String known = call.listHeader("If-None-Match");
    return known != null && EntityTags.contains(known, tag);
  }

  private String cacheControl(boolean reading) {
    if (!reading) {
      return "no-store";
    }
    return call.caller().signedIn() ? "private, no-cache" : "no-cache";
  }

  /** Adds the stylesheet link if the format is HTML. */
  static Document withStylesheet(Document document, Format format, Urls urls) {
    Optional<String> stylesheet =
        format == Format.HTML ? urls.place(PlaceNames.STYLESHEET) : Optional.empty();
    return stylesheet
        .map(
            url ->
                document.toBuilder().link(HtmlRenderer.STYLESHEET, new Link(url, "Style")).build())
        .orElse(document);
  }

  private static String link(String url, String relation) {
    return "<" + url + ">; rel=\"" + relation + "\"";
  }
}
