package dev.frontdesk.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** Hands a letter to the SMTP host if one is set, and otherwise to the mail folder. */
@Singleton
@Startup
public final class Post {
  private static final Logger LOG = Logger.getLogger(Post.class);

  private final Mailer mailer;
  private final boolean smtp;
  private final String from;
  private final Optional<MailFolder> folder;

  Post(Mailer mailer, MailConfig mail, Config config, Clock clock) {
    this.mailer = mailer;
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

  /** Whether mail has anywhere to go. */
  public boolean isOpen() {
    return smtp || folder.isPresent();
  }

  /** Returns once the letter has been taken, and throws if it was not. */
  public void send(Letter letter) {
    if (smtp) {
      Mail mail =
          Mail.withText(letter.to(), letter.subject(), letter.text()).setHtml(letter.html());
      letter
          .attachments()
          .forEach(
              file ->
                  mail.addAttachment(file.name(), file.text().getBytes(UTF_8), file.contentType()));
      mailer.send(mail);
    } else {
      folder
          .orElseThrow(() -> new IllegalStateException("Mail has nowhere to go"))
          .write(from, letter);
    }
  }
}
