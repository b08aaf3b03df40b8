package dev.frontdesk.identity.links;

import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.mail.Email;
import java.time.Duration;

/** What a link is for. */
enum LinkPurpose {
  VERIFY(
      MailedLinkApi.VERIFY_PATH,
      48,
      "Verify your address",
      "Follow this link to verify the address of your Frontdesk account, %s:",
      "The link works once, for two days. If the account is not yours, do not follow it."),
  RESET(
      MailedLinkApi.RESET_PATH,
      1,
      "Reset your password",
      "Follow this link to choose a new password for your Frontdesk account, %s:",
      "The link works once, for an hour. If you did not ask for it, you need do nothing.");

  private final String path;
  private final int hours;
  private final String subject;
  private final String opening;
  private final String closing;

  LinkPurpose(String path, int hours, String subject, String opening, String closing) {
    this.path = path;
    this.hours = hours;
    this.subject = subject;
    this.opening = opening;
    this.closing = closing;
  }

  Duration life() {
    return Duration.ofHours(hours);
  }

  String url(Urls urls, String token) {
    return urls.local(path.replace("{token}", token));
  }

  /** Holds no text that a stranger could choose but the username, so that it cannot carry spam. */
  Email letter(String address, String username, String url) {
    return new Email(
        address,
        subject,
        String.join("\n\n", opening.replace("%s", username), url, closing) + "\n");
  }
}
