package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Link;
import dev.frontdesk.kit.directory.Places;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Relation;

/** The answer to a form that has no resource to show: what happened, and the way to sign in. */
public final class Notice {
  public static final String TYPE = "notice";

  private Notice() {}

  public static Document of(Urls urls, String title, String message) {
    String login = urls.place(Places.LOGIN).orElseThrow();
    return Document.builder(TYPE)
        .link(Document.SELF, new Link(login, title))
        .link(Relation.HOME.name(), Relation.HOME.to(urls.home()))
        .link(Relation.LOGIN.name(), Relation.LOGIN.to(login))
        .field("message", message)
        .build();
  }
}
