package dev.frontdesk.hypermedia;

import org.jspecify.annotations.Nullable;

/**
 * Somewhere a client can go next.
 *
 * @param href an absolute URL, or an RFC 6570 template of one
 * @param type the target's media type, where it is not a document
 * @param target which resource this is, where it is one with an id
 * @param deprecation the page that says why the link is deprecated, if it is
 */
public record Link(
    String href,
    String title,
    @Nullable String type,
    @Nullable Identity target,
    @Nullable String deprecation) {

  /** Names a resource apart from its URL. */
  public record Identity(String type, String id) {}

  public Link(String href, String title, @Nullable String type, @Nullable Identity target) {
    this(href, title, type, target, null);
  }

  public Link(String href, String title) {
    this(href, title, null, null);
  }

  /** Braces are never legal in a URL, so they mark a template. */
  public boolean templated() {
    return href.indexOf('{') >= 0;
  }
}
