package dev.frontdesk.gateway.fhir.calls;

import dev.frontdesk.gateway.api.ApiAnswer;
import dev.frontdesk.gateway.api.PathAndQuery;
import dev.frontdesk.gateway.api.VisitorApiClient;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.FieldError;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.Withheld;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.directory.Urls;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The API as one FHIR request's caller sees it. Unlike a page, it never does without a document
 * that cannot be had, since a short answer would pass for a whole one. It throws the API's refusal.
 */
public final class ApiAccess {

  private static final Pattern VERSION_IN_TAG = Pattern.compile("\"(\\d+)-");
  private static final int CREATED = 201;

  private final VisitorApiClient client;
  private final Urls urls;
  private @Nullable ApiAnswer lastRefusal;

  /**
   * What a form led to.
   *
   * @param made whether it is new
   */
  public record Result(Document document, boolean made) {}

  public ApiAccess(VisitorApiClient client, Urls urls) {
    this.client = client;
    this.urls = urls;
  }

  static ProblemException needsToken() {
    return Problems.UNAUTHENTICATED.because(Messages.get("gateway.fhir.needs-token"));
  }

  public static ProblemException notFound() {
    return Problems.NOT_FOUND.because(Messages.get("gateway.fhir.not-found"));
  }

  /** Where one of the root's relations leads. */
  public PathAndQuery collection(String relation) {
    Document root = get(PathAndQuery.of(urls.home()));
    Withheld down = root.unavailable().get(relation);
    if (down != null) {
      throw Problems.SERVICE_UNAVAILABLE.because(down.reason());
    }
    return VisitorApiClient.link(root, relation).orElseThrow(ApiAccess::needsToken);
  }

  public Document get(PathAndQuery address) {
    return document(client.settled(address));
  }

  /** All items of a short collection. */
  public List<Document> items(PathAndQuery collection) {
    return client.items(collection);
  }

  /** The resource with this id at one of {@code PlaceNames}, if the caller may see one. */
  public Optional<Document> find(String place, String id) {
    return Values.asId(id)
        .map(key -> client.settled(place(place, key)))
        .filter(answer -> answer.status() != Problems.NOT_FOUND.status())
        .map(this::document);
  }

  public PathAndQuery place(String place, UUID id) {
    return PathAndQuery.of(urls.place(place, id).orElseThrow(ApiAccess::notReached));
  }

  public Document require(String place, String id) {
    return find(place, id).orElseThrow(ApiAccess::notFound);
  }

  /** Where a link leads that is missing only while its service has never been reached. */
  public static PathAndQuery link(Document from, String relation) {
    return VisitorApiClient.link(from, relation).orElseThrow(ApiAccess::notReached);
  }

  /** Submits a form with the values that it holds, and these over them. */
  public Result submit(Form form, Map<String, String> values, Map<String, String> headers) {
    Map<String, String> all = new HashMap<>();
    form.properties()
        .forEach(field -> field.value().ifPresent(value -> all.put(field.name(), value)));
    all.putAll(values);
    return send(form.method(), PathAndQuery.of(form.target()), all, headers);
  }

  public Result send(
      String method, PathAndQuery target, Map<String, String> values, Map<String, String> headers) {
    ApiAnswer answer = client.send(method, target, Json.objectOf(values), headers);
    return new Result(document(answer), answer.status() == CREATED);
  }

  /** Whether the refusal is for the values of these fields, and nothing else. */
  public static boolean blamesOnly(ProblemException refusal, String... fields) {
    List<FieldError> errors = refusal.problem().errors();
    return !errors.isEmpty()
        && errors.stream().map(FieldError::field).allMatch(List.of(fields)::contains);
  }

  /** The headers with which the API has said what to do about this refusal. */
  public Map<String, String> adviceOn(Problem problem) {
    Map<String, String> advice = new HashMap<>();
    if (lastRefusal != null && lastRefusal.status() == problem.type().status()) {
      for (String name : List.of("Retry-After", "WWW-Authenticate")) {
        lastRefusal.headers().firstValue(name).ifPresent(value -> advice.put(name, value));
      }
    }
    return advice;
  }

  private Document document(ApiAnswer answer) {
    if (answer.isProblem()) {
      lastRefusal = answer;
      throw new ProblemException(answer.problem());
    }
    if (!answer.isDocument()) {
      throw notReached();
    }
    Matcher tag = VERSION_IN_TAG.matcher(answer.headers().firstValue("ETag").orElse(""));
    return tag.find()
        ? answer.document().toBuilder().version(tag.group(1)).build()
        : answer.document();
  }

  private static ProblemException notReached() {
    return Problems.SERVICE_UNAVAILABLE.because(
        Messages.get("gateway.loopback-client.frontdesk-did-not-answer"));
  }
}
