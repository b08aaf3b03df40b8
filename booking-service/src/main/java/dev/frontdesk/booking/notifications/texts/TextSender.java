package dev.frontdesk.booking.notifications.texts;

import dev.frontdesk.booking.records.patients.TextFailure;
import dev.frontdesk.booking.records.patients.TextNumber;
import dev.frontdesk.hypermedia.fields.Countries;
import dev.frontdesk.mail.MessageFolder;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sends texts through Twilio if an account is set, and otherwise writes them to the folder. */
@Singleton
@Startup
final class TextSender {
  private final Optional<TwilioClient> twilio;
  private final Optional<MessageFolder> folder;
  private final Set<String> countries;

  TextSender(TextConfig config, Clock clock) {
    countries =
        config.countries().orElse(List.of()).stream()
            .map(code -> code.strip().toUpperCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
    if (!Countries.CODES.containsAll(countries)
        || (config.accountSid().isPresent() && countries.isEmpty())) {
      throw new IllegalArgumentException(
          "Set FRONTDESK_TEXTS_COUNTRIES to the ISO 3166 codes of the countries that may be texted,"
              + " such as GB,IE");
    }
    twilio =
        config
            .accountSid()
            .map(
                account ->
                    new TwilioClient(
                        config.baseUrl(),
                        account,
                        config.authToken().orElseThrow(() -> missing("FRONTDESK_TEXTS_AUTH_TOKEN")),
                        config.from().orElseThrow(() -> missing("FRONTDESK_TEXTS_FROM")),
                        config.timeout()));
    folder = config.folder().map(path -> new MessageFolder(path, clock));
  }

  /** A folder costs nothing, so it takes every country unless some are listed. */
  boolean mayText(TextNumber number) {
    return countries.isEmpty() || countries.contains(number.country());
  }

  TextOutcome send(TextNumber to, String text) {
    if (twilio.isPresent()) {
      return twilio.get().send(to.e164(), text);
    }
    if (folder.isEmpty()) {
      return new TextOutcome.Refused(TextFailure.NOT_SENT);
    }
    try {
      folder.get().write(".txt", "To: " + to.e164() + "\n\n" + text + "\n");
      return new TextOutcome.Accepted();
    } catch (UncheckedIOException e) {
      return new TextOutcome.Failed(e.toString());
    }
  }

  private static IllegalArgumentException missing(String setting) {
    return new IllegalArgumentException("FRONTDESK_TEXTS_ACCOUNT_SID also needs " + setting);
  }
}
