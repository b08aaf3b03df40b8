package dev.frontdesk.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Form;
import dev.frontdesk.hypermedia.Json;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The API as one person sees it during one request. Each URL is fetched once. */
public final class VisitorApiClient {
  public static final int LARGEST_PAGE = 200;

  private static final int MAX_PAGES = 10;
  private static final int MOVED = 308;

  private final LoopbackClient loopback;
  private final BrowserVisitor visitor;
  private final Map<String, String> headers;
  private final Map<String, ApiAnswer> fetched = new HashMap<>();

  VisitorApiClient(LoopbackClient loopback, BrowserVisitor visitor, Map<String, String> headers) {
    this.loopback = loopback;
    this.visitor = visitor;
    this.headers = headers;
  }

  public boolean isLive() {
    return visitor.live();
  }

  /** What the browser itself has asked for. */
  public ApiAnswer open(PathAndQuery address) {
    return fetch(address, RequestPurpose.PAGE);
  }

  public ApiAnswer get(PathAndQuery address) {
    return fetch(address, RequestPurpose.PART);
  }

  /** Sends what the browser has submitted. */
  public ApiAnswer submit(
      PathAndQuery address, String contentType, HttpRequest.BodyPublisher body) {
    return post(address, contentType, body, RequestPurpose.OWN);
  }

  /** Sends a request of the gateway's own, such as one that renews a session. */
  public ApiAnswer post(PathAndQuery address, String contentType, byte[] body) {
    return post(
        address, contentType, HttpRequest.BodyPublishers.ofByteArray(body), RequestPurpose.PART);
  }

  /** Submits a form for a request that has itself been counted against the rate limit. */
  public ApiAnswer send(
      String method, PathAndQuery target, ObjectNode values, Map<String, String> more) {
    fetched.clear();
    Function<PathAndQuery, ApiAnswer> sending =
        address -> {
          HttpRequest.Builder request =
              loopback
                  .to(address, headers(RequestPurpose.PART))
                  .header("Content-Type", Form.JSON)
                  .method(method, HttpRequest.BodyPublishers.ofByteArray(Json.bytes(values)));
          more.forEach(request::header);
          return loopback.send(request, visitor.budget());
        };
    return settled(target, sending);
  }

  /**
   * The API's refusal of a file of this length, without sending the file. Empty if it would be
   * accepted.
   */
  public Optional<ApiAnswer> refusalOfUpload(PathAndQuery address, long length) {
    return loopback.refusalOfUpload(address, headers(RequestPurpose.PAGE), length);
  }

  /** A document without which the page would mislead. Throws its refusal. */
  public Document require(PathAndQuery address) {
    ApiAnswer answer = settled(address);
    if (answer.isDocument()) {
      return answer.document();
    }
    throw answer.isProblem()
        ? new ProblemException(answer.problem())
        : Problems.NOT_FOUND.because(Messages.get("gateway.visitor-api-client.nothing-to-show"));
  }

  /** A document that the page can do without, as it must while a service is down. */
  public Optional<Document> find(PathAndQuery address) {
    return Optional.of(settled(address)).filter(ApiAnswer::isDocument).map(ApiAnswer::document);
  }

  public Optional<Document> follow(Document from, String relation) {
    return link(from, relation).flatMap(this::find);
  }

  /** A collection's last page, given its first. */
  public Optional<Document> lastPage(Document first) {
    return first.link("next").isPresent() ? follow(first, "last") : Optional.of(first);
  }

  /** The items of a collection, over several pages if need be. */
  public List<Document> items(PathAndQuery collection) {
    List<Document> items = new ArrayList<>();
    Optional<PathAndQuery> next = Optional.of(collection.with("limit", LARGEST_PAGE));
    for (int pages = 0; pages < MAX_PAGES && next.isPresent(); pages++) {
      Document page = require(next.get());
      items.addAll(page.embedded(Document.ITEM));
      next = link(page, "next");
    }
    return items;
  }

  /** The same, or none if the collection cannot be had. */
  public List<Document> itemsIfAny(PathAndQuery collection) {
    return find(collection.with("limit", LARGEST_PAGE)).isPresent() ? items(collection) : List.of();
  }

  /** The items of a collection's first page, or none if it cannot be had. */
  public List<Document> someItems(Optional<PathAndQuery> collection, int limit) {
    return collection
        .flatMap(address -> find(address.with("limit", limit)))
        .map(page -> page.embedded(Document.ITEM))
        .orElse(List.of());
  }

  public static Optional<PathAndQuery> link(Document from, String relation) {
    return from.link(relation).map(link -> PathAndQuery.of(link.href()));
  }

  private ApiAnswer fetch(PathAndQuery address, RequestPurpose purpose) {
    return fetched.computeIfAbsent(
        address.local(),
        url -> loopback.send(loopback.to(address, headers(purpose)), visitor.budget()));
  }

  private ApiAnswer post(
      PathAndQuery address,
      String contentType,
      HttpRequest.BodyPublisher body,
      RequestPurpose purpose) {
    fetched.clear();
    return loopback.send(
        loopback.to(address, headers(purpose)).header("Content-Type", contentType).POST(body),
        visitor.budget());
  }

  private Map<String, String> headers(RequestPurpose purpose) {
    return loopback.signed(
        headers,
        new LoopbackClient.PageCall(
            visitor.live() ? RequestPurpose.LIVE : purpose, visitor.address()));
  }

  /** The answer to a GET, after the redirect from a former address. */
  public ApiAnswer settled(PathAndQuery address) {
    return settled(address, this::get);
  }

  private static ApiAnswer settled(
      PathAndQuery address, Function<PathAndQuery, ApiAnswer> request) {
    ApiAnswer answer = request.apply(address);
    return answer.status() == MOVED
        ? answer.headers().firstValue("Location").map(PathAndQuery::of).map(request).orElse(answer)
        : answer;
  }
}
