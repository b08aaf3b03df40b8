package dev.frontdesk.mail;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;
import java.util.Optional;

/** Mail settings, beside Quarkus Mailer's own. */
@ConfigMapping(prefix = "frontdesk.mail")
interface MailConfig {
  /** Where .eml files go when no SMTP host is set. */
  Optional<Path> folder();
}
