package dev.frontdesk.mail;

import io.vertx.core.buffer.Buffer;
import io.vertx.ext.mail.MailAttachment;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.mailencoder.MailEncoder;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;

/** Writes each mail as an .eml file that a mail program can open. */
record MailFolder(Path folder, Clock clock) {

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
    Optional.ofNullable(email.replyTo())
        .ifPresent(address -> message.addHeader("Reply-To", address));
    new MessageFolder(folder, clock).write(".eml", new MailEncoder(message, "localhost").encode());
  }
}
