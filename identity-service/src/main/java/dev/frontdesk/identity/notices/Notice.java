package dev.frontdesk.identity.notices;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Viewpoint;

/**
 * Something that has happened. Each has a URL, so that a browser can be sent there after a form.
 */
public enum Notice {
  REGISTERED("identity.notice.registered.title", "identity.notice.registered.message"),
  ADDRESS_VERIFIED(
      "identity.notice.address-verified.title", "identity.notice.address-verified.message"),
  RESET_REQUESTED(
      "identity.notice.reset-requested.title", "identity.notice.reset-requested.message"),
  PASSWORD_SET("identity.notice.password-set.title", "identity.notice.password-set.message"),
  INVITATION_ACCEPTED(
      "identity.notice.registered.title", "identity.notice.invitation-accepted.message"),
  ROLE_TAKEN("identity.notice.role-taken.title", "identity.notice.role-taken.message"),
  PROVIDER_LINKED(
      "identity.notice.provider-linked.title", "identity.notice.provider-linked.message");

  static final String PATH = "/notices/{name}";

  public static final ResourceType<Notice> TYPE =
      ResourceType.of(
              "notice",
              Notice.class,
              PATH,
              "Says what a form has done, where there is no resource to show.")
          .titled(notice -> Messages.get(notice.titleKey))
          .field(
              Field.required(
                  "message",
                  Message.of("identity.notice.field.message"),
                  Values.text(500),
                  "What has happened, for people."),
              notice -> Messages.get(notice.messageKey))
          .link(
              Relation.LOGIN,
              (view, notice) ->
                  notice == ROLE_TAKEN ? null : view.urls().place(PlaceNames.LOGIN).orElse(null))
          .openToAnyone();

  private final String titleKey;
  private final String messageKey;

  Notice(String titleKey, String messageKey) {
    this.titleKey = titleKey;
    this.messageKey = messageKey;
  }

  public Document present(Viewpoint view) {
    return TYPE.draft(view, this, url(view.urls())).build();
  }

  public String url(Urls urls) {
    return urls.local(PATH.replace("{name}", Values.word(this)));
  }
}
