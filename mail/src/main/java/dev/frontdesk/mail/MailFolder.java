package dev.frontdesk.mail;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.mail.MailAttachment;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.mailencoder.MailEncoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Writes each mail as an .eml file that a mail program can open. File names sort by time. */
record MailFolder(Path folder, Clock clock) {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss-SSS-", Locale.ROOT).withZone(ZoneOffset.UTC);

  private static MailAttachment attachment(Email.Attachment file) {
    return MailAttachment.create()
        .setName(file.name())
        .setContentType(file.contentType())
        .setDisposition("attachment")
        .setData(Buffer.buffer(file.text()));
  }

  void write(String from, Email email) {
    MailMessage message =
        new MailMessage()
            .setFrom(from)
            .setTo(email.to())
            .setSubject(email.subject())
            .setText(email.text())
            .setHtml(email.html())
            .setAttachment(
                email.attachments().isEmpty()
                    ? null
                    : email.attachments().stream().map(MailFolder::attachment).toList());
    try {
      Files.createDirectories(folder);
      // A temporary file is readable by its owner only, and the move shows it whole or not at all.
      Path draft = Files.createTempFile(folder, STAMP.format(clock.instant()), ".part");
      Files.writeString(draft, new MailEncoder(message, "localhost").encode());
      Files.move(
          draft,
          draft.resolveSibling(draft.getFileName().toString().replace(".part", ".eml")),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
