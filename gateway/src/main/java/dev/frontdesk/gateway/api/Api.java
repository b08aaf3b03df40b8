package dev.frontdesk.gateway.api;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import java.net.http.HttpRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The API as one person sees it during one request. Each URL is fetched once. */
public final class Api {
  public static final int LARGEST_PAGE = 200;

  private static final int MAX_PAGES = 10;
  private static final int MOVED = 308;

  private final Loopback loopback;
  private final Visitor visitor;
  private final Map<String, String> headers;
  private final Map<String, Answer> fetched = new HashMap<>();

  Api(Loopback loopback, Visitor visitor, Map<String, String> headers) {
    this.loopback = loopback;
    this.visitor = visitor;
    this.headers = headers;
  }

  /** What the browser itself has asked for. */
  public Answer open(Address address) {
    return fetch(address, Purpose.PAGE);
  }

  public Answer get(Address address) {
    return fetch(address, Purpose.PART);
  }

  /** Sends what the browser has submitted. */
  public Answer submit(Address address, String contentType, HttpRequest.BodyPublisher body) {
    return post(address, contentType, body, Purpose.OWN);
  }

  /** Sends a request of the gateway's own, such as one that renews a session. */
  public Answer post(Address address, String contentType, byte[] body) {
    return post(address, contentType, HttpRequest.BodyPublishers.ofByteArray(body), Purpose.PART);
  }

  /** What the API would say to a file of this length before reading it, unless it would take it. */
  public Optional<Answer> refusalOfUpload(Address address, long length) {
    return loopback.refusalOfUpload(address, headers(Purpose.PAGE), length);
  }

  /** A document without which the page would mislead. Throws its refusal. */
  public Document require(Address address) {
    Answer answer = settled(address);
    if (answer.isDocument()) {
      return answer.document();
    }
    throw answer.isProblem()
        ? new ProblemException(answer.problem())
        : Problems.NOT_FOUND.because("Nothing that can be shown is at this URL.");
  }

  /** A document that the page can do without, as it must while a service is down. */
  public Optional<Document> find(Address address) {
    return Optional.of(settled(address)).filter(Answer::isDocument).map(Answer::document);
  }

  public Optional<Document> follow(Document from, String relation) {
    return link(from, relation).flatMap(this::find);
  }

  /** The items of a collection, over several pages if need be. */
  public List<Document> items(Address collection) {
    List<Document> items = new ArrayList<>();
    Optional<Address> next = Optional.of(collection.with("limit", LARGEST_PAGE));
    for (int pages = 0; pages < MAX_PAGES && next.isPresent(); pages++) {
      Document page = require(next.get());
      items.addAll(page.embedded(Document.ITEM));
      next = link(page, "next");
    }
    return items;
  }

  /** The items of a collection's first page, or none if it cannot be had. */
  public List<Document> someItems(Optional<Address> collection, int limit) {
    return collection
        .flatMap(address -> find(address.with("limit", limit)))
        .map(page -> page.embedded(Document.ITEM))
        .orElse(List.of());
  }

  public static Optional<Address> link(Document from, String relation) {
    return from.link(relation).map(link -> Address.of(link.href()));
  }

  private Answer fetch(Address address, Purpose purpose) {
    return fetched.computeIfAbsent(
        address.local(),
        url -> loopback.send(loopback.to(address, headers(purpose)), visitor.budget()));
  }

  private Answer post(
      Address address, String contentType, HttpRequest.BodyPublisher body, Purpose purpose) {
    fetched.clear();
    return loopback.send(
        loopback.to(address, headers(purpose)).header("Content-Type", contentType).POST(body),
        visitor.budget());
  }

  private Map<String, String> headers(Purpose purpose) {
    return loopback.signed(headers, new Loopback.Errand(purpose, visitor.address()));
  }

  private Answer settled(Address address) {
    Answer answer = get(address);
    return answer.status() == MOVED
        ? answer.headers().firstValue("Location").map(Address::of).map(this::get).orElse(answer)
        : answer;
  }
}
