package dev.frontdesk.booking.notifications.texts;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The operator's choices for text messages. */
@ConfigMapping(prefix = "frontdesk.texts")
interface TextConfig {
  /** Where texts go as files, unless an account is set. */
  Optional<Path> folder();

  Optional<String> accountSid();

  Optional<String> authToken();

  /** A number, a sender's name, or the SID of a Messaging Service. */
  Optional<String> from();

  @WithDefault("https://api.twilio.com")
  URI baseUrl();

  @WithDefault("15s")
  Duration timeout();

  /** The ISO 3166 codes of the countries that may be texted. */
  Optional<List<String>> countries();

  @WithDefault("1000")
  int perClinicAndDay();

  @WithDefault("10")
  int perNumberAndDay();
}
