package dev.frontdesk.hypermedia.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a request body or a query, in any supported encoding, into one flat object of members. */
public final class BodyParser {
  public static final String FORM_ENCODED = "application/x-www-form-urlencoded";
  public static final List<String> MEDIA_TYPES =
      List.of(
          Format.JSON.mediaType(),
          FORM_ENCODED,
          Format.JSON_API.mediaType(),
          Format.HAL.mediaType(),
          Format.HAL_FORMS.mediaType());

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** Decoded run by run, because URLDecoder hides a wrong charset behind replacement characters. */
  private static final Pattern ESCAPES = Pattern.compile("(?:%[^%]{0,2}+)++");

  private static final Pattern HYPHENATED = Pattern.compile("-([a-z])");

  private BodyParser() {}

  public static ObjectNode read(@Nullable String contentType, byte[] body) {
    return members(document(contentType, body));
  }

  /** The body as it was sent, with JSON:API not taken apart yet. */
  public static ObjectNode document(@Nullable String contentType, byte[] body) {
    if (body.length == 0) {
      return Json.object();
    }
    MediaRange type = MediaRange.parse(requireNonNullElse(contentType, Format.JSON.mediaType()));
    if (!MEDIA_TYPES.contains(type.name())) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("hypermedia.body-parser.unsupported-type", String.join(", ", MEDIA_TYPES)));
    }
    Charset charset = charset(type);
    String decoded = decode(body, charset);
    String text = decoded.startsWith(BYTE_ORDER_MARK) ? decoded.substring(1) : decoded;
    // curl labels every body as a form unless it is told otherwise, and no form starts with a
    // brace.
    if (type.name().equals(FORM_ENCODED) && !text.stripLeading().startsWith("{")) {
      return pairs(text, charset);
    }
    ObjectNode json = json(text);
    if (type.name().equals(Format.JSON_API.mediaType())
        && json.has("data")
        && !json.get("data").isObject()) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("hypermedia.body-parser.json-api-data-not-an-object"));
    }
    return json;
  }

  /** Reads a query string. A name that is repeated becomes an array. */
  public static ObjectNode query(@Nullable String query) {
    return pairs(requireNonNullElse(query, ""), UTF_8);
  }

  private static ObjectNode pairs(String text, Charset charset) {
    ObjectNode members = Json.object();
    for (String pair : text.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        String name = unescape(parts[0], charset);
        String value = parts.length == 2 ? unescape(parts[1], charset) : "";
        JsonNode earlier = members.get(name);
        if (earlier == null) {
          members.put(name, value);
        } else if (earlier instanceof ArrayNode several) {
          several.add(value);
        } else {
          members.putArray(name).add(earlier).add(value);
        }
      }
    }
    return members;
  }

  private static String unescape(String text, Charset charset) {
    try {
      return ESCAPES
          .matcher(text.replace('+', ' '))
          .replaceAll(
              run ->
                  Matcher.quoteReplacement(
                      decode(HexFormat.of().withPrefix("%").parseHex(run.group()), charset)));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("hypermedia.body-parser.broken-escape"));
    }
  }

  private static ObjectNode json(String text) {
    try {
      JsonNode json = Json.parse(text);
      if (json instanceof ObjectNode object) {
        return object;
      }
      if (json.isMissingNode()) {
        return Json.object();
      }
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("hypermedia.body-parser.not-an-object"));
    } catch (StreamConstraintsException | NumberFormatException e) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("hypermedia.body-parser.json-too-deep", Json.MAX_DEPTH));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw Problems.MALFORMED_REQUEST.because(
          at == null
              ? Messages.get("hypermedia.body-parser.invalid-json")
              : Messages.get(
                  "hypermedia.body-parser.invalid-json-at", at.getLineNr(), at.getColumnNr()));
    }
  }

  /**
   * JSON:API keeps fields in two places: attributes, and relationships that hold ids. The
   * relationship visit-type fills the field visitType. Clients also label it as plain JSON.
   */
  public static ObjectNode members(ObjectNode document) {
    JsonNode data = document.path("data");
    if (!data.has("attributes") && !data.has("relationships")) {
      return document;
    }
    ObjectNode members = Json.object();
    data.path("relationships")
        .forEachEntry(
            (relation, relationship) -> {
              String name =
                  HYPHENATED
                      .matcher(relation)
                      .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
              JsonNode linkage = relationship.path("data");
              if (linkage.isArray()) {
                members.putArray(name).addAll(linkage.findValues("id"));
              } else if (!linkage.isMissingNode()) {
                members.set(name, linkage.get("id"));
              }
            });
    data.path("attributes").forEachEntry(members::set);
    return members;
  }

  private static Charset charset(MediaRange type) {
    try {
      return Charset.forName(type.parameters().getOrDefault("charset", UTF_8.name()));
    } catch (IllegalArgumentException e) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("hypermedia.body-parser.unknown-charset"));
    }
  }

  private static String decode(byte[] body, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(body)).toString();
    } catch (CharacterCodingException e) {
      throw Problems.MALFORMED_REQUEST.because(
          Messages.get("hypermedia.body-parser.wrong-encoding", charset.name()));
    }
  }
}
