package dev.frontdesk.booking.notifications.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.util.GreenMailUtil;
import dev.frontdesk.booking.notifications.calendars.ReadCalendar;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A message as Jakarta Mail reads it.
 *
 * @param parts each part's text, by its media type
 */
record ReadMail(
    String to, String subject, List<String> headers, Map<String, String> parts, String source) {
  static ReadMail of(MimeMessage message) {
    try {
      Map<String, String> parts = new HashMap<>();
      collect(message, parts);
      return new ReadMail(
          message.getHeader("To", ","),
          message.getSubject(),
          Collections.list(message.getAllHeaders()).stream()
              .map(header -> header.getName())
              .toList(),
          parts,
          GreenMailUtil.getWholeMessage(message));
    } catch (MessagingException | IOException e) {
      throw new AssertionError(e);
    }
  }

  String headline() {
    return subject.substring(0, subject.indexOf(':'));
  }

  String text() {
    return parts.get("text/plain");
  }

  String html() {
    return parts.get("text/html");
  }

  ReadCalendar calendar() {
    return ReadCalendar.of(parts.get("text/calendar"));
  }

  private static void collect(Part part, Map<String, String> parts)
      throws MessagingException, IOException {
    if (part.isMimeType("multipart/*")) {
      Multipart multipart = (Multipart) part.getContent();
      for (int index = 0; index < multipart.getCount(); index++) {
        collect(multipart.getBodyPart(index), parts);
      }
    } else {
      parts.put(
          part.getContentType().split(";", -1)[0],
          part.getContent() instanceof String text
              ? text
              : new String(part.getInputStream().readAllBytes(), UTF_8));
    }
  }
}
