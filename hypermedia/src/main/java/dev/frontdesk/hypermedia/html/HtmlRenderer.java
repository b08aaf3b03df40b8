package dev.frontdesk.hypermedia.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.hypermedia.Document;
import dev.frontdesk.hypermedia.Problem;
import dev.frontdesk.hypermedia.Renderer;
import io.quarkus.qute.Engine;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.Template;
import io.quarkus.qute.Variant;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** Renders the generic page. */
public final class HtmlRenderer implements Renderer {
  /** The relation of the link that gives a page its look. */
  public static final String STYLESHEET = "stylesheet";

  private final Template page;

  public HtmlRenderer() {
    Engine engine =
        Engine.builder()
            .addDefaults()
            .addValueResolver(new NoReflectionResolver())
            .addNamespaceResolver(MessageResolver.create())
            .removeStandaloneLines(true)
            .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
            .build();
    for (String part : List.of("document", "form")) {
      engine.putTemplate(part, load(engine, part));
    }
    page = load(engine, "page");
  }

  @Override
  public byte[] render(Document document) {
    return write(PageModel.of(document));
  }

  @Override
  public byte[] render(Problem problem, String typeUrl) {
    return write(PageModel.of(problem, typeUrl));
  }

  private byte[] write(Map<String, Object> model) {
    return page.data("doc", model).render().getBytes(UTF_8);
  }

  private static Template load(Engine engine, String name) {
    try (InputStream source =
        requireNonNull(HtmlRenderer.class.getResourceAsStream(name + ".html"), name)) {
      return engine.parse(
          new String(source.readAllBytes(), UTF_8),
          Variant.forContentType(Variant.TEXT_HTML),
          name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
