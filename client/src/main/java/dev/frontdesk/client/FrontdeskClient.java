package dev.frontdesk.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.frontdesk.hypermedia.hal.HalReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One caller's way in to one Frontdesk. It is immutable and safe to share: each method that sets
 * something gives a new client, which uses the same connections.
 */
public final class FrontdeskClient {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final Pattern BEARER_TOKEN = Pattern.compile("[\\w.~+/-]+=*");
  private static final int FIRST_UNSUCCESSFUL = 300;

  private final URI root;
  private final Transport transport;
  private final @Nullable TokenSource tokens;

  private FrontdeskClient(URI root, Transport transport, @Nullable TokenSource tokens) {
    this.root = root;
    this.transport = transport;
    this.tokens = tokens;
  }

  /** An anonymous client. It will give tokens and credentials to this URL's origin alone. */
  public static FrontdeskClient at(URI root) {
    HttpClient http = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    return new FrontdeskClient(
        root, new Transport(http, Set.of(Origin.of(root)), TIMEOUT, PATIENCE), null);
  }

  /** Whether this is an absolute http or https URL. */
  public static boolean canReach(URI url) {
    return Origin.isHttp(url);
  }

  /** Lets tokens and credentials go to the origin of this URL as well. */
  public FrontdeskClient trusting(URI origin) {
    Set<Origin> trusted = new HashSet<>(transport.trusted());
    trusted.add(Origin.of(origin));
    return over(
        new Transport(transport.http(), trusted, transport.timeout(), transport.patience()));
  }

  /** How long one request may take, from connecting to the end of its answer. */
  public FrontdeskClient withTimeout(Duration timeout) {
    return over(
        new Transport(transport.http(), transport.trusted(), timeout, transport.patience()));
  }

  /** How long to wait in all, for one request, when told to by Retry-After. Zero never retries. */
  public FrontdeskClient withPatience(Duration patience) {
    return over(
        new Transport(transport.http(), transport.trusted(), transport.timeout(), patience));
  }

  public FrontdeskClient withToken(String accessToken) {
    if (!BEARER_TOKEN.matcher(accessToken).matches()) {
      throw new IllegalArgumentException(
          "The token is empty, or holds a character that no token has.");
    }
    return withTokens(() -> accessToken);
  }

  /** Sends an access key with each request, in place of a token. */
  public FrontdeskClient withAccessKey(String key) {
    if (!BEARER_TOKEN.matcher(key).matches()) {
      throw new IllegalArgumentException(
          "The access key is empty, or holds a character that no key has.");
    }
    return withTokens(new AccessKey(key));
  }

  public FrontdeskClient withTokens(TokenSource source) {
    return new FrontdeskClient(root, transport, source);
  }

  /** Signs in as an account. An expired token is refreshed if it can be, or else got anew. */
  public FrontdeskClient signIn(String username, String password) {
    TokenEndpoint endpoint = tokenEndpoint();
    return withTokens(
        new RenewingTokens(
            endpoint.password(username, password),
            old ->
                old.refreshToken() == null
                    ? endpoint.password(username, password)
                    : endpoint.refresh(old.refreshToken())));
  }

  /** Signs in as an OAuth client, and again whenever the token has expired. */
  public FrontdeskClient signInAsClient(String clientId, String clientSecret) {
    TokenEndpoint endpoint = tokenEndpoint();
    return withTokens(
        new RenewingTokens(
            endpoint.clientCredentials(clientId, clientSecret),
            old -> endpoint.clientCredentials(clientId, clientSecret)));
  }

  /** The grants themselves, for a caller that keeps its own tokens. */
  public TokenEndpoint tokenEndpoint() {
    FrontdeskClient anonymous = new FrontdeskClient(root, transport, null);
    return new TokenEndpoint(transport, () -> anonymous.home().follow("oauth-metadata").json());
  }

  /** The access token that the next request will carry. */
  public Optional<String> accessToken() {
    return Optional.ofNullable(tokens)
        .filter(source -> !(source instanceof AccessKey))
        .map(TokenSource::accessToken);
  }

  /** The root document, fitted to this caller. */
  public Resource home() {
    return get(root);
  }

  /** Fetches a URL that the server gave out earlier, perhaps to another caller. */
  public Resource get(URI url) {
    return exchange(Request.get(url.toString()));
  }

  Resource exchange(Request request) {
    HttpResponse<String> answer = transport.send(request, tokens);
    JsonNode json = Transport.json(answer);
    Resource resource =
        new Resource(
            this, answer.statusCode(), json, answer.headers().firstValue("Date").orElse(""));
    if (answer.statusCode() < FIRST_UNSUCCESSFUL) {
      return resource;
    }
    if (!json.has("code")) {
      throw Transport.notADocument(answer);
    }
    throw new RefusedException(HalReader.problem(answer.statusCode(), json), resource);
  }

  private FrontdeskClient over(Transport changed) {
    return new FrontdeskClient(root, changed, tokens);
  }
}
