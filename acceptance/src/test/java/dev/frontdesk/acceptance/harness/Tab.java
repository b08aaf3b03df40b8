package dev.frontdesk.acceptance.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.formats.BodyParser;
import java.net.URI;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A browser without the browser: it keeps cookies, and lets a test see every answer on the way. */
public final class Tab {
  public static final String UPLOAD = "Content-Type: multipart/form-data; boundary=part";

  private static final String ACCEPT = "text/html,application/xhtml+xml,*/*;q=0.8";
  private static final Pattern HIDDEN =
      Pattern.compile("<input type=\"hidden\" name=\"([^\"]+)\" value=\"([^\"]*)\">");

  private final Map<String, String> cookies = new HashMap<>();

  public static Tab signedIn(TestAccount account) {
    Tab tab = new Tab();
    tab.get(tab.logIn(account, Frontdesk.url().resolve("/start-booking")));
    return tab;
  }

  /** Goes as far as the URL that would start the session. */
  public URI logIn(TestAccount account, URI from) {
    return location(
        submit(
            open(from),
            "login",
            Map.of("username", account.username(), "password", account.password())));
  }

  /** One with the same cookies, whose answers this one never hears of. */
  public Tab copy() {
    Tab copy = new Tab();
    copy.cookies.putAll(cookies);
    return copy;
  }

  public RawRequest request(URI url) {
    RawRequest request = RawRequest.to(url).accept(ACCEPT);
    return cookies.isEmpty() ? request : request.header("Cookie", cookie());
  }

  /** The lines that its requests have, for a {@link RawConnection}. */
  public List<String> headers() {
    return cookies.isEmpty()
        ? List.of("Accept: " + ACCEPT)
        : List.of("Accept: " + ACCEPT, "Cookie: " + cookie());
  }

  public String formToken() {
    return HIDDEN
        .matcher(open(Frontdesk.url().resolve("/profile")).body())
        .results()
        .filter(field -> field.group(1).equals("_token"))
        .findFirst()
        .orElseThrow()
        .group(2);
  }

  /** The body that goes with {@link #UPLOAD}. */
  public static String upload(String formToken, String file) {
    return String.join(
        "\r\n",
        "--part",
        "Content-Disposition: form-data; name=\"_token\"",
        "",
        formToken,
        "--part",
        "Content-Disposition: form-data; name=\"file\"; filename=\"rows.csv\"",
        "",
        file,
        "--part--",
        "");
  }

  public RawAnswer get(URI url) {
    return keep(request(url).send());
  }

  /** Follows redirects. */
  public RawAnswer open(URI url) {
    RawAnswer answer = get(url);
    return answer.status() == 303 ? open(location(answer)) : answer;
  }

  /** Submits a form of the page with its hidden fields, and these values over them. */
  public RawAnswer submit(RawAnswer page, String name, Map<String, String> values) {
    Matcher form =
        Pattern.compile(
                "name=\"" + name + "\" method=\"post\" action=\"([^\"]+)\"(.*?)</form>",
                Pattern.DOTALL)
            .matcher(page.body());
    assertThat(form.find()).as("the form %s in %s", name, page).isTrue();
    Map<String, String> fields = new HashMap<>();
    HIDDEN
        .matcher(form.group(2))
        .results()
        .forEach(field -> fields.put(field.group(1), field.group(2).replace("&amp;", "&")));
    fields.putAll(values);
    String body =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(joining("&"));
    return keep(
        request(Frontdesk.url().resolve(form.group(1).replace("&amp;", "&")))
            .body("POST", BodyParser.FORM_ENCODED, body.getBytes(UTF_8))
            .send());
  }

  public static URI location(RawAnswer answer) {
    assertThat(answer.status()).as("%s", answer).isEqualTo(303);
    return URI.create(answer.header("Location"));
  }

  private String cookie() {
    return cookies.entrySet().stream().map(Object::toString).collect(joining("; "));
  }

  private RawAnswer keep(RawAnswer answer) {
    for (String cookie : answer.headers().allValues("Set-Cookie")) {
      String[] pair = cookie.split(";", 2)[0].split("=", 2);
      cookies.put(pair[0], pair[1]);
    }
    cookies.values().removeIf(String::isEmpty);
    return answer;
  }
}
