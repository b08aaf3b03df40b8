package dev.frontdesk.identity.links;

import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.mail.Email;
import java.time.Duration;

/** What a link is for. */
enum LinkPurpose {
  VERIFY(
      MailedLinkApi.VERIFY_PATH,
      48,
      "identity.link-mail.verify.subject",
      "identity.link-mail.verify.opening",
      "identity.link-mail.verify.closing"),
  RESET(
      MailedLinkApi.RESET_PATH,
      1,
      "identity.link-mail.reset.subject",
      "identity.link-mail.reset.opening",
      "identity.link-mail.reset.closing");

  private final String path;
  private final int hours;
  private final String subjectKey;
  private final String openingKey;
  private final String closingKey;

  LinkPurpose(String path, int hours, String subjectKey, String openingKey, String closingKey) {
    this.path = path;
    this.hours = hours;
    this.subjectKey = subjectKey;
    this.openingKey = openingKey;
    this.closingKey = closingKey;
  }

  Duration life() {
    return Duration.ofHours(hours);
  }

  String url(Urls urls, String token) {
    return urls.local(path.replace("{token}", token));
  }

  /** Holds no text that a stranger could choose but the username, so that it cannot carry spam. */
  Email email(String address, String username, String url) {
    return new Email(
        address,
        Messages.get(subjectKey),
        String.join("\n\n", Messages.get(openingKey, username), url, Messages.get(closingKey))
            + "\n");
  }
}
