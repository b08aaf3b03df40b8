package dev.frontdesk.identity.notices;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;

/**
 * Something that has happened. Each has a URL, so that a browser can be sent there after a form.
 */
public enum Notice {
  REGISTERED(
      "Your account is ready", "We have mailed you a link. Follow it to verify your address."),
  ADDRESS_VERIFIED(
      "Your address is verified",
      "It takes effect when you next sign in, and otherwise within ten minutes."),
  RESET_REQUESTED(
      "Check your mail",
      "If there is such an account, we have mailed it a link. The link works once, for an hour."),
  PASSWORD_SET(
      "Your password is changed",
      "Sign in with the new one. The account's refresh tokens and access keys have ended.");

  static final String PATH = "/notices/{name}";

  public static final ResourceType<Notice> TYPE =
      ResourceType.of(
              "notice",
              Notice.class,
              PATH,
              "Says what a form has done, where there is no resource to show.")
          .titled(notice -> notice.title)
          .field(
              Field.required(
                  "message", "What next", Values.text(500), "What has happened, for people."),
              notice -> notice.message)
          .link(Relation.LOGIN, (view, notice) -> view.urls().place(PlaceNames.LOGIN).orElse(null))
          .openToAnyone();

  private final String title;
  private final String message;

  Notice(String title, String message) {
    this.title = title;
    this.message = message;
  }

  public Document present(Viewpoint view) {
    return TYPE.draft(view, this, view.urls().local(PATH.replace("{name}", Values.word(this))))
        .build();
  }
}
