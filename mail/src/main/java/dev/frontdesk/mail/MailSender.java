package dev.frontdesk.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.hypermedia.fields.EmailAddresses;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.Startup;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.mailencoder.EmailAddress;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Sends mail to the SMTP host if one is set, and otherwise writes it to the mail folder. */
@Singleton
@Startup
public final class MailSender {
  private static final Logger LOG = Logger.getLogger(MailSender.class);

  /** Shorter than the time after which an outbox lets another replica try. */
  private static final Duration TIMEOUT = Duration.ofMinutes(1);

  private final ReactiveMailer mailer;
  private final Context eventLoop;

  private final boolean smtp;
  private final String from;
  private final Optional<MailFolder> folder;

  MailSender(ReactiveMailer mailer, Vertx vertx, MailConfig mail, Config config, Clock clock) {
    this.mailer = mailer;
    this.eventLoop = vertx.getOrCreateContext();

    // The host has a default, which is the only source with a negative ordinal.
    this.smtp = config.getConfigValue("quarkus.mailer.host").getSourceOrdinal() > 0;
    Optional<String> sender = config.getOptionalValue("quarkus.mailer.from", String.class);
    if (smtp && sender.isEmpty()) {
      throw new IllegalArgumentException(
          "Set QUARKUS_MAILER_FROM to the address that mail is sent from");
    }
    this.from = sender.orElse("Frontdesk <frontdesk@localhost>");
    this.folder = mail.folder().map(path -> new MailFolder(path, clock));
    if (!isOpen()) {
      LOG.warn("No mail can be sent. Set QUARKUS_MAILER_HOST or FRONTDESK_MAIL_FOLDER.");
    }
  }

  /** The sender's address, without a display name. */
  public String senderAddress() {
    return new EmailAddress(from).getEmail();
  }

  /** Whether mail has anywhere to go. */
  public boolean isOpen() {
    return smtp || folder.isPresent();
  }

  /** Returns once the mail has been accepted, and throws {@link NotSentException} if it was not. */
  public void send(Email email) {
    try {
      hand(email.addressedTo(EmailAddresses.forServers(email.to())));
    } catch (InvalidValueException e) {
      throw new NotSentException(
          NotSentException.Reason.RECIPIENT_REFUSED, new IllegalArgumentException(e.detail()));
    } catch (RuntimeException e) {
      throw NotSentException.of(e);
    }
  }

  private void hand(Email email) {
    String sender =
        email.from() == null ? from : DisplayName.before(senderAddress(), email.from().name());
    if (smtp) {
      Mail mail =
          Mail.withText(email.to(), email.subject(), email.text())
              .setHtml(email.html())
              .setFrom(sender);
      Optional.ofNullable(email.replyTo()).ifPresent(mail::addReplyTo);
      email
          .attachments()
          .forEach(
              file ->
                  mail.addAttachment(file.name(), file.text().getBytes(UTF_8), file.contentType()));
      // Started from another thread, the client can miss a quick server's greeting and then hangs.
      Uni.createFrom()
          .deferred(() -> mailer.send(mail))
          .runSubscriptionOn(task -> eventLoop.runOnContext(ready -> task.run()))
          .await()
          .atMost(TIMEOUT);
    } else {
      folder
          .orElseThrow(() -> new IllegalStateException("Mail has nowhere to go"))
          .write(sender, email);
    }
  }
}
