package dev.frontdesk.gateway.api;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.formats.Format;
import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.hypermedia.transport.BoundedBody;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.peers.BoundedHttpClient;
import dev.frontdesk.kit.seal.Seal;
import dev.frontdesk.kit.transfer.BudgetOwner;
import dev.frontdesk.kit.transfer.MemoryBudget;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Calls the API for a page by sending requests back to the gateway, so that they are routed and
 * checked like any client's. Every call blocks.
 */
@Singleton
public final class LoopbackClient {
  private static final String ON_BEHALF = "Frontdesk-On-Behalf-Of";
  private static final Duration TIMEOUT = Duration.ofSeconds(60);
  public static final String DOCUMENT_OR_ANYTHING = Format.HAL_FORMS.mediaType() + ", */*;q=0.1";

  private final String gateway;
  private final Seal seal;
  private final BoundedHttpClient calls = new BoundedHttpClient(TIMEOUT);
  private final UploadProbe probe;
  private final MemoryBudget answers;

  /**
   * The purpose of a request that the gateway sends for a browser, and that browser's IP address.
   */
  public record PageCall(RequestPurpose purpose, String address) {}

  LoopbackClient(KitConfig config, UploadProbe probe, MeterRegistry metrics) {
    this.gateway = config.gatewayOrigin();
    this.seal = new Seal(config.secret(), "errands for a page");
    this.probe = probe;
    this.answers = new MemoryBudget(32 << 20, 16 << 20, Duration.ZERO).measuredAs("pages", metrics);
  }

  /** Whether the request claims to be sent for a page. {@link #pageCallOf} verifies the claim. */
  public static boolean isClaimedBy(HttpServerRequest request) {
    return request.headers().contains(ON_BEHALF);
  }

  /** Nothing, unless a gateway sent this request. */
  public Optional<PageCall> pageCallOf(HttpServerRequest request) {
    return Optional.ofNullable(request.getHeader(ON_BEHALF))
        .flatMap(seal::verify)
        .map(text -> text.split(" ", 2))
        .map(words -> new PageCall(RequestPurpose.valueOf(words[0]), words[1]));
  }

  /** Close it when the page is done. */
  public PageBudget budgetFor(BudgetOwner party) {
    return new PageBudget(answers.open(party.key(), () -> {}));
  }

  /** The API as this visitor sees it with this token. */
  public VisitorApiClient as(
      BrowserVisitor visitor, @Nullable String token, Optional<String> identitysCookie) {
    Map<String, String> headers = new HashMap<>();
    headers.put("Accept", DOCUMENT_OR_ANYTHING);
    // To a request with a cookie, services give links on the gateway's origin, where the session
    // is.
    headers.put("Cookie", identitysCookie.orElse("page=1"));
    Language.asked().ifPresent(language -> headers.put("Accept-Language", language.code()));
    if (token != null) {
      headers.put("Authorization", "Bearer " + token);
    }
    return new VisitorApiClient(this, visitor, headers);
  }

  /** Adds the signed header that proves to the gateway that it sent this request itself. */
  Map<String, String> signed(Map<String, String> headers, PageCall pageCall) {
    Map<String, String> all = new HashMap<>(headers);
    all.put(ON_BEHALF, seal.sign(pageCall.purpose() + " " + pageCall.address()));
    return all;
  }

  /** A {@link PathAndQuery} has no host, so the token can go only to the gateway. */
  HttpRequest.Builder to(PathAndQuery address, Map<String, String> headers) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(gateway + address.local()));
    headers.forEach(request::header);
    return request;
  }

  Optional<ApiAnswer> refusalOfUpload(
      PathAndQuery address, Map<String, String> headers, long length) {
    return probe.refusal(gateway + address.local(), headers, length);
  }

  ApiAnswer send(HttpRequest.Builder request, PageBudget budget) {
    try {
      HttpResponse<byte[]> response = calls.send(request, head -> read(head, budget));
      return new ApiAnswer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw budget.ranOut() ? PageBudget.noRoom() : noAnswer();
    }
  }

  static ProblemException noAnswer() {
    return Problems.SERVICE_UNAVAILABLE.because(
        Messages.get("gateway.loopback-client.frontdesk-did-not-answer"));
  }

  private static HttpResponse.BodySubscriber<byte[]> read(
      HttpResponse.ResponseInfo head, PageBudget budget) {
    return ApiAnswer.isDownload(head.statusCode(), head.headers())
        ? new CancellingBodySubscriber()
        : BoundedBody.of(
            HttpResponse.BodySubscribers.ofByteArray(),
            budget::take,
            "there is no room for the answer");
  }
}
