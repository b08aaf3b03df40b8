package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of a resource that a client has sent. One of the wrong JSON type is refused, and never
 * taken as absent.
 *
 * @param path its FHIRPath, which names it in a refusal
 */
public record Element(String path, JsonNode json) {

  public static Element resource(String type, JsonNode json) {
    if (!json.path("resourceType").asText().equals(type)) {
      throw Problems.MALFORMED_REQUEST.because(Messages.get("gateway.fhir.wrong-resource", type));
    }
    // FHIR forbids ignoring these, since one can reverse what the resource says.
    if (json.findValue("modifierExtension") != null) {
      throw FhirProblems.NOT_SUPPORTED.because(Messages.get("gateway.fhir.modifier-extension"));
    }
    return new Element(type, json);
  }

  public boolean isPresent() {
    return !json.isMissingNode() && !json.isNull();
  }

  public Element at(String name) {
    require(json.isObject(), "object");
    return new Element(path + "." + name, json.path(name));
  }

  public List<Element> items() {
    require(json.isArray(), "array");
    return IntStream.range(0, json.size())
        .mapToObj(index -> new Element(path + "[" + index + "]", json.get(index)))
        .toList();
  }

  public Optional<String> text() {
    require(json.isTextual(), "string");
    return Optional.ofNullable(json.textValue()).map(String::strip).filter(text -> !text.isEmpty());
  }

  public Optional<Integer> number() {
    require(json.isInt(), "integer");
    return isPresent() ? Optional.of(json.intValue()) : Optional.empty();
  }

  public Optional<Instant> instant() {
    try {
      return text().map(text -> OffsetDateTime.parse(text).toInstant());
    } catch (DateTimeParseException e) {
      throw refuse(Messages.get("gateway.fhir.not-an-instant"));
    }
  }

  /** What a CodeableConcept says, in words if it has any. */
  public Optional<String> words() {
    List<Element> codings = at("coding").items();
    return Stream.of(
            Stream.of(at("text")),
            codings.stream().map(coding -> coding.at("display")),
            codings.stream().map(coding -> coding.at("code")))
        .flatMap(Function.identity())
        .flatMap(element -> element.text().stream())
        .findFirst();
  }

  public boolean is(String name, String value) {
    return at(name).text().filter(value::equals).isPresent();
  }

  public ProblemException refuse(String detail) {
    return Problems.INVALID_FIELDS.at(path, detail);
  }

  private void require(boolean fits, String jsonType) {
    if (isPresent() && !fits) {
      throw Problems.MALFORMED_REQUEST.at(
          path, Messages.get("gateway.fhir.wrong-json-type", jsonType));
    }
  }
}
