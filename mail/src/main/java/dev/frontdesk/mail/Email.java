package dev.frontdesk.mail;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mail to one address.
 *
 * @param html the same as the text, for programs that show markup
 * @param from the clinic in whose name it goes, if any
 */
public record Email(
    String to,
    String subject,
    String text,
    @Nullable String html,
    List<Attachment> attachments,
    @Nullable OnBehalf from) {
  /** The name that a mail bears, and where replies to it go. */
  public record OnBehalf(String name, @Nullable String replyTo) {}

  /** A text file, sent as UTF-8. */
  public record Attachment(String name, String contentType, String text) {}

  public Email {
    // A line break would end the header and begin another.
    subject = subject.replaceAll("\\R", " ");
    attachments = List.copyOf(attachments);
  }

  public Email(
      String to, String subject, String text, @Nullable String html, List<Attachment> attachments) {
    this(to, subject, text, html, attachments, null);
  }

  public Email(String to, String subject, String text) {
    this(to, subject, text, null, List.of());
  }

  public Email onBehalfOf(String name, @Nullable String replyTo) {
    return new Email(to, subject, text, html, attachments, new OnBehalf(name, replyTo));
  }

  Email addressedTo(String address) {
    return new Email(address, subject, text, html, attachments, from);
  }

  @Nullable String replyTo() {
    return from == null || from.replyTo() == null
        ? null
        : EmailAddresses.forServers(from.replyTo());
  }
}
