package dev.frontdesk.kit.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.kit.seal.Sha256;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tags of the form {@code "version-digest"}. The digest covers the bytes sent, which differ by
 * format, caller and time, so it decides If-None-Match. The version alone decides If-Match, so a
 * tag from any format will do for a write.
 */
public final class EntityTags {
  private static final int DIGEST_BYTES = 12;
  private static final Pattern ELEMENT = Pattern.compile("[^,\"]*+(?:\"[^\"]*+\"?[^,]*+)?");
  private static final Pattern TAG = Pattern.compile("\\*|\"[^\"]*+\"");

  private EntityTags() {}

  public static String of(@Nullable String version, String mediaType, byte[] body) {

    return "\""
        + requireNonNullElse(version, "0")
        + "-"
        + HexFormat.of().formatHex(Sha256.of(mediaType.getBytes(UTF_8), body), 0, DIGEST_BYTES)
        + "\"";
  }

  public static boolean contains(String header, String tag) {
    return tags(header).anyMatch(each -> each.equals("*") || each.equals(tag));
  }

  static boolean namesVersion(String header, String version) {
    return tags(header).anyMatch(each -> each.equals("*") || each.startsWith("\"" + version + "-"));
  }

  /**
   * The tags of a list, strong or weak alike, since compression makes a tag weak. A comma between
   * quotes belongs to its tag, and what is no tag matches nothing.
   */
  private static Stream<String> tags(String header) {
    return ELEMENT
        .matcher(header)
        .results()
        .map(element -> element.group().strip())
        .map(tag -> tag.startsWith("W/\"") ? tag.substring(2) : tag)
        .filter(TAG.asMatchPredicate());
  }
}
