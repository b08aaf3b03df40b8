package dev.frontdesk.hypermedia.fields;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.hypermedia.messages.Messages;
import java.net.IDN;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Checks that a mail server would accept an e-mail address. This is stricter than {@link
 * Values#email}, and applies only to new addresses, so that a stored one blocks no other change.
 */
public final class EmailAddresses {
  private static final int MAX_LOCAL_BYTES = 64;
  private static final int MAX_BYTES = 254;

  /** Java spells these as IDNA 2003 did, which gives a domain that someone else may own. */
  private static final Pattern SPELLED_TWO_WAYS = Pattern.compile("[ßẞς]");

  private EmailAddresses() {}

  /**
   * The address as it was given. Throws {@link InvalidValueException} if no server would take it.
   */
  public static String checked(String address) {
    String local = localPart(address);
    if (local.startsWith(".") || local.endsWith(".") || local.contains("..")) {
      throw new InvalidValueException(Messages.get("hypermedia.email-addresses.misplaced-dot"));
    }
    if (forServers(address).getBytes(UTF_8).length > MAX_BYTES
        || local.getBytes(UTF_8).length > MAX_LOCAL_BYTES) {
      throw new InvalidValueException(
          Messages.get("hypermedia.email-addresses.too-long", MAX_LOCAL_BYTES, MAX_BYTES));
    }
    return address;
  }

  /**
   * The address with its domain in ASCII. Throws {@link InvalidValueException} if the domain has no
   * such form.
   */
  public static String forServers(String address) {
    String local = localPart(address);
    return local + "@" + asciiDomain(address.substring(local.length() + 1));
  }

  /**
   * A spelling that all addresses of one mailbox share: no letter case, no +tag, and for Gmail no
   * dots. It is for counting, and never for sending.
   */
  public static String mailbox(String address) {
    String lower = Normalizer.normalize(address, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    String local = localPart(lower);
    String domain = IDN.toUnicode(lower.substring(local.length() + 1));
    String untagged = local.replaceFirst("(?<=.)\\+.*", "");
    return domain.equals("gmail.com") || domain.equals("googlemail.com")
        ? untagged.replace(".", "") + "@gmail.com"
        : untagged + "@" + domain;
  }

  /** Whether two addresses differ at most in letter case, and in how the domain is encoded. */
  public static boolean same(String one, String other) {
    return readable(one).equalsIgnoreCase(readable(other));
  }

  private static String readable(String address) {
    int domain = address.lastIndexOf('@') + 1;
    return address.substring(0, domain) + IDN.toUnicode(address.substring(domain));
  }

  private static String localPart(String address) {
    int at = address.lastIndexOf('@');
    if (at < 1) {
      throw new InvalidValueException(Messages.get("hypermedia.email-addresses.not-an-address"));
    }
    return address.substring(0, at);
  }

  private static String asciiDomain(String domain) {
    if (SPELLED_TWO_WAYS.matcher(domain).find()) {
      throw new InvalidValueException(
          Messages.get("hypermedia.email-addresses.needs-ascii-domain"));
    }
    try {
      return IDN.toASCII(domain, IDN.USE_STD3_ASCII_RULES);
    } catch (IllegalArgumentException e) {
      throw new InvalidValueException(Messages.get("hypermedia.email-addresses.not-a-domain"));
    }
  }
}
