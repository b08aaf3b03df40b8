package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.hypermedia.formats.MediaRange;
import dev.frontdesk.hypermedia.messages.Messages;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A request below the FHIR base.
 *
 * @param path what follows the base
 */
public record FhirRequest(
    String method, String path, ObjectNode query, MultiMap headers, Buffer body) {

  private static final List<String> JSON_TYPES =
      List.of(FhirReply.MEDIA_TYPE, Form.JSON, "application/json+fhir");

  /** These say how to write the answer, and every interaction takes them. */
  private static final Set<String> ABOUT_THE_FORMAT = Set.of("_format", "_pretty");

  public List<String> segments() {
    return Stream.of(path.replace("%24", "$").split("/", -1))
        .filter(segment -> !segment.isEmpty())
        .toList();
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  /** The header to pass on with a write, if the client has sent it. */
  public Map<String, String> idempotencyKey() {
    Optional<String> key = header("Idempotency-Key");
    if (key.filter(text -> !text.matches("[ -~]*")).isPresent()) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("gateway.fhir.bad-key"));
    }
    return key.map(text -> Map.of("Idempotency-Key", text)).orElse(Map.of());
  }

  public void requireJsonAccepted() {
    // A bare + arrives as a space.
    String format = query.path("_format").asText().replace(' ', '+');
    String wanted = format.isEmpty() ? headers.get("Accept") : format;
    if (!format.equals("json") && MediaRange.best(wanted, JSON_TYPES).isEmpty()) {
      throw Problems.NOT_ACCEPTABLE.because(Messages.get("gateway.fhir.only-json"));
    }
  }

  public void requireNoParametersBut(String... names) {
    Iterator<String> others = parameters().remove(List.of(names)).fieldNames();
    if (others.hasNext()) {
      throw FhirProblems.NOT_SUPPORTED.at(
          others.next(), Messages.get("gateway.fhir.takes-no-parameter"));
    }
  }

  /** The query's parameters. A repeated one is an array. */
  public ObjectNode parameters() {
    return query.deepCopy().remove(ABOUT_THE_FORMAT);
  }

  /** The parameters of the query, and those of a posted form. */
  public ObjectNode searchParameters() {
    ObjectNode all = parameters();
    if (body.length() == 0) {
      return all;
    }
    if (!contentType().name().equals(BodyParser.FORM_ENCODED)) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("gateway.fhir.wrong-media-type", BodyParser.FORM_ENCODED));
    }
    BodyParser.document(headers.get("Content-Type"), body.getBytes())
        .remove(ABOUT_THE_FORMAT)
        .forEachEntry((name, value) -> Search.add(all, name, value));
    return all;
  }

  /** The search in If-None-Exist. Some clients send it as a whole URL. */
  public Optional<ObjectNode> condition() {
    return header("If-None-Exist")
        .map(
            text -> BodyParser.query(text.replaceFirst("^[^=?]*\\?", "")).remove(ABOUT_THE_FORMAT));
  }

  /** The body, which must be a resource of this type. */
  public Element resource(String type) {
    MediaRange sent = contentType();
    if (!JSON_TYPES.contains(sent.name())) {
      throw Problems.UNSUPPORTED_MEDIA_TYPE.because(
          Messages.get("gateway.fhir.wrong-media-type", FhirReply.MEDIA_TYPE));
    }
    String charset = sent.parameters().getOrDefault("charset", "UTF-8");
    return Element.resource(
        type, BodyParser.document(Form.JSON + ";charset=" + charset, body.getBytes()));
  }

  /** Whether If-Match, if there is one, names this version. */
  public boolean allowsVersion(String version) {
    List<String> lines = headers.getAll("If-Match");
    return lines.isEmpty()
        || Stream.of(String.join(",", lines).split(",", -1))
            .map(tag -> tag.strip().replaceFirst("^W/", "").replace("\"", ""))
            .anyMatch(tag -> tag.equals("*") || tag.equals(version));
  }

  private MediaRange contentType() {
    return MediaRange.parse(header("Content-Type").orElse(FhirReply.MEDIA_TYPE));
  }
}
