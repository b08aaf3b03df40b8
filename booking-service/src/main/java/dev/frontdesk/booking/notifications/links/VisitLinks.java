package dev.frontdesk.booking.notifications.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.booking.diary.bookings.Booking;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * Makes and checks the links. Nothing is stored for one: its token is the booking's id, and a keyed
 * digest of that and of the address or number that it was sent to.
 */
@Singleton
public final class VisitLinks {
  /** Of 16 bytes in base64url. The token has an id and a digest of this length. */
  private static final int PART = 22;

  private static final Pattern TOKEN = Pattern.compile("[\\w-]{" + 2 * PART + "}");

  private final Seal seal;

  VisitLinks(KitConfig config) {
    this.seal = new Seal(config.secret(), "visit links");
  }

  /** Nothing unless the clinic has opened its front door. */
  public Optional<String> url(Booking booking, String recipient, Urls urls) {
    return booking.clinic().hasFrontDoor()
        ? Optional.of(urls.local(path(booking, recipient)))
        : Optional.empty();
  }

  String path(Booking booking, String recipient) {
    return Paths.VISIT_LINK.replace("{token}", token(booking.id(), recipient));
  }

  /** The booking that a token claims to be for. */
  static Optional<UUID> bookingIn(String token) {
    if (!TOKEN.matcher(token).matches()) {
      return Optional.empty();
    }
    ByteBuffer id = ByteBuffer.wrap(Base64.getUrlDecoder().decode(token.substring(0, PART)));
    return Optional.of(new UUID(id.getLong(), id.getLong()));
  }

  boolean isFor(String token, UUID booking, String recipient) {
    return MessageDigest.isEqual(token(booking, recipient).getBytes(UTF_8), token.getBytes(UTF_8));
  }

  private String token(UUID booking, String recipient) {
    ByteBuffer id =
        ByteBuffer.allocate(2 * Long.BYTES)
            .putLong(booking.getMostSignificantBits())
            .putLong(booking.getLeastSignificantBits());
    return Base64.getUrlEncoder().withoutPadding().encodeToString(id.array())
        + seal.digest(booking + " " + recipient.toLowerCase(Locale.ROOT)).substring(0, PART);
  }
}
