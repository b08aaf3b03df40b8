package dev.frontdesk.scheduling.clinics;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.InvalidValueException;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.ResourceBuilder;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields of a {@link ClinicProfile}. */
public final class ProfileFields {
  private static final int MOST_ORIGINS = 20;
  private static final Pattern SLUG_SPELLING =
      Pattern.compile("(?=.{2,60}$)[a-z0-9]++(?:-[a-z0-9]++)*+");

  /** What a Content-Security-Policy can name, and nothing that could end its directive. */
  private static final Pattern ORIGIN =
      Pattern.compile("(https?)://([\\p{L}\\p{N}.-]{1,200})(:[0-9]{1,5})?/?");

  private static final ValueType<String> WEB_ADDRESS =
      Values.text("url", 500)
          .check(ProfileFields::isWebAddress, Message.of("scheduling.clinic.not-a-web-address"));

  static final Field<String> PHONE =
      Field.optional(
          "phone",
          Message.of("scheduling.clinic.field.phone"),
          Values.text("tel", 50),
          "The number that patients call.");
  static final Field<String> EMAIL =
      Field.optional(
          "email",
          Message.of("scheduling.clinic.field.email"),
          Values.email(),
          "Where patients write. It is the Reply-To of the clinic's mail.");
  static final Field<String> WEBSITE =
      Field.optional(
          "website",
          Message.of("scheduling.clinic.field.website"),
          WEB_ADDRESS,
          "The clinic's own site.");
  static final Field<String> PRIVACY_URL =
      Field.optional(
          "privacyUrl",
          Message.of("scheduling.clinic.field.privacyUrl"),
          WEB_ADDRESS,
          "Its privacy notice, which its page links to.");
  static final Field<Language> LANGUAGE =
      Field.optional(
          "language",
          Message.of("scheduling.clinic.field.language"),
          Values.language(),
          "The language of messages to patients who have none of their own. Without it, English.");
  static final Field<String> COLOUR =
      Field.optional(
          "colour",
          Message.of("scheduling.clinic.field.colour"),
          Values.colour(),
          "The colour of its page, as #rrggbb. Pages make it darker or lighter where text needs"
              + " that.");
  public static final Field<String> SLUG =
      Field.optional(
          "slug",
          Message.of("scheduling.clinic.field.slug"),
          ValueType.ofString(
                  Values.text(60).input(), text -> text.toLowerCase(Locale.ROOT), text -> text)
              .check(
                  SLUG_SPELLING.asMatchPredicate(),
                  Message.of("scheduling.clinic.slug-misspelled")),
          "The end of its page's URL. Choosing one opens the page, booking by a mailed code, and"
              + " links in messages that need no sign-in. A former slug goes on leading to the"
              + " clinic.");
  static final Field<List<String>> EMBED_ORIGINS =
      Field.optional(
          "embedOrigins",
          Message.of("scheduling.clinic.field.embedOrigins"),
          Values.listOf(
                  ValueType.ofString(
                      Values.text(250).input(), ProfileFields::origin, origin -> origin))
              .check(
                  origins -> origins.size() <= MOST_ORIGINS,
                  Message.of("scheduling.clinic.too-many-origins", MOST_ORIGINS)),
          "The sites that may show its free times in a frame, such as https://www.example.org.");

  static final List<Field<?>> ALL =
      List.of(PHONE, EMAIL, WEBSITE, PRIVACY_URL, LANGUAGE, COLOUR, SLUG, EMBED_ORIGINS);

  private ProfileFields() {}

  static ResourceBuilder<Clinic> showOn(ResourceBuilder<Clinic> type) {
    return type.field(PHONE, clinic -> clinic.profile().phone())
        .field(EMAIL, clinic -> clinic.profile().email())
        .field(WEBSITE, clinic -> clinic.profile().website())
        .field(PRIVACY_URL, clinic -> clinic.profile().privacyUrl())
        .field(LANGUAGE, clinic -> Language.of(clinic.profile().language()).orElse(null))
        .field(COLOUR, clinic -> clinic.profile().colour())
        .field(SLUG, clinic -> clinic.profile().slug())
        .field(
            EMBED_ORIGINS,
            clinic -> requireNonNullElse(clinic.profile().embedOrigins(), List.of()));
  }

  private static boolean isWebAddress(String text) {
    try {
      URI url = new URI(text);
      return url.getRawAuthority() != null && String.valueOf(url.getScheme()).matches("(?i)https?");
    } catch (URISyntaxException e) {
      return false;
    }
  }

  private static String origin(String text) {
    Matcher parts = ORIGIN.matcher(text.toLowerCase(Locale.ROOT));
    InvalidValueException refusal =
        new InvalidValueException(Messages.get("scheduling.clinic.not-an-origin"));
    if (!parts.matches()) {
      throw refusal;
    }
    try {
      return parts.group(1)
          + "://"
          + IDN.toASCII(parts.group(2), IDN.USE_STD3_ASCII_RULES)
          + requireNonNullElse(parts.group(3), "");
    } catch (IllegalArgumentException e) {
      throw refusal;
    }
  }
}
