package dev.frontdesk.gateway.browser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.hypermedia.ProblemException;
import java.io.IOException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;

class MultipartFormPropertyTest {
  private static final String SEED = "14";
  private static final String TYPE = "multipart/form-data; boundary=edge";

  @Property(seed = SEED, tries = 300)
  void aFileComesOutAsItWentIn(@ForAll @Chars({'a', '\r', '\n', '-', 'ü', '"'}) String file)
      throws IOException {
    MultipartForm form = new MultipartForm(TYPE, form(file).getBytes(UTF_8));

    assertThat(new String(form.openFile().readAllBytes(), UTF_8)).isEqualTo(file);
    assertThat(form.file().contentLength()).isEqualTo(file.getBytes(UTF_8).length);
    assertThat(form.fields().toString()).isEqualTo("{\"dryRun\":\"true\"}");
  }

  @Property(seed = SEED, tries = 300)
  void aFormThatIsCutAnywhereIsRefused(@ForAll @IntRange(min = 1, max = 160) int missing) {
    String whole = form("name\r\nAda\r\nMary\r\nGrace");
    byte[] cut = whole.substring(0, Math.max(0, whole.length() - missing)).getBytes(UTF_8);

    assertThatThrownBy(() -> new MultipartForm(TYPE, cut)).isInstanceOf(ProblemException.class);
  }

  @Property(seed = SEED)
  void anyBodyIsReadOrRefused(@ForAll("types") String type, @ForAll("bodies") String body)
      throws IOException {
    try {
      MultipartForm form = new MultipartForm(type, body.getBytes(UTF_8));

      assertThat(form.openFile().readAllBytes()).hasSize((int) form.file().contentLength());
    } catch (ProblemException refusal) {
      assertThat(refusal.problem().type().status()).isIn(400, 413, 422);
    }
  }

  @Provide
  Arbitrary<String> types() {
    return Arbitraries.of(
        TYPE,
        TYPE,
        TYPE,
        "multipart/form-data",
        "multipart/form-data; boundary=",
        "multipart/form-data; boundary=\"",
        TYPE + "e".repeat(9000));
  }

  @Provide
  Arbitrary<String> bodies() {
    return Arbitraries.of(
            "--edge\r\n",
            "\r\n--edge--",
            "\r\n",
            "\r\n\r\n",
            form("x"),
            "Content-Disposition: form-data; name=",
            "file",
            "\"",
            ";",
            ":",
            "Content-Type: multipart/mixed; boundary=edge",
            "Content-Type: message/rfc822",
            "Content-Transfer-Encoding: base64",
            "x".repeat(17_000))
        .list()
        .ofMaxSize(10)
        .map(pieces -> String.join("", pieces));
  }

  private static String form(String file) {
    return String.join(
        "\r\n",
        "--edge",
        "Content-Disposition: form-data; name=\"file\"; filename=\"a.csv\"",
        "",
        file,
        "--edge",
        "Content-Disposition: form-data; name=dryRun",
        "",
        "true",
        "--edge--");
  }
}
