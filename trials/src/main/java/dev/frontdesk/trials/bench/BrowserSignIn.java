package dev.frontdesk.trials.bench;

import static java.util.stream.Collectors.joining;

import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.launcher.process.LaunchException;
import dev.frontdesk.trials.trial.LoopbackConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Signs in at the login page, as a browser does. */
final class BrowserSignIn {

  private BrowserSignIn() {}

  /**
   * The Cookie header of a new session.
   *
   * @param page one that only someone who is signed in may see
   * @param credentials the login form's fields, encoded
   */
  static String cookies(URI page, String credentials) {
    CookieManager jar = new CookieManager();
    HttpClient browser =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .cookieHandler(jar)
            .build();
    URI login = open(browser, HttpRequest.newBuilder(page));
    URI reached =
        open(
            browser,
            HttpRequest.newBuilder(login.resolve(login.getRawPath()))
                .header("Content-Type", BodyParser.FORM_ENCODED)
                .POST(
                    HttpRequest.BodyPublishers.ofString(login.getRawQuery() + "&" + credentials)));
    if (!reached.getPath().equals(page.getPath())) {
      throw new LaunchException(
          "Signing in led to " + reached.getPath() + ", and not to the page.");
    }
    return jar.getCookieStore().getCookies().stream()
        .map(cookie -> cookie.getName() + "=" + cookie.getValue())
        .collect(joining("; "));
  }

  private static URI open(HttpClient browser, HttpRequest.Builder request) {
    try {
      return browser
          .send(
              request.header("Accept", LoopbackConnection.PAGE).build(),
              HttpResponse.BodyHandlers.discarding())
          .uri();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new LaunchException("Interrupted while signing in.", e);
    }
  }
}
