package dev.frontdesk.mail;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A mail to one address.
 *
 * @param html the same as the text, for programs that show markup
 */
public record Email(
    String to, String subject, String text, @Nullable String html, List<Attachment> attachments) {
  /** A text file, sent as UTF-8. */
  public record Attachment(String name, String contentType, String text) {}

  public Email {
    // A line break would end the header and begin another.
    subject = subject.replaceAll("\\R", " ");
    attachments = List.copyOf(attachments);
  }

  public Email(String to, String subject, String text) {
    this(to, subject, text, null, List.of());
  }

  Email addressedTo(String address) {
    return new Email(address, subject, text, html, attachments);
  }
}
