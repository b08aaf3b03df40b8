package dev.frontdesk.gateway.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.frontdesk.gateway.views.PageMessages;
import dev.frontdesk.gateway.views.TemplateData;
import dev.frontdesk.hypermedia.html.NoReflectionResolver;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.HtmlEscaper;
import io.quarkus.qute.NamespaceResolver;
import io.quarkus.qute.ResultMapper;
import io.quarkus.qute.Results;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.TemplateNode;
import io.quarkus.qute.Variant;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.List;
import java.util.Optional;

/**
 * The templates in {@code pages/}. Every value is escaped, an absent one is empty, and {@code
 * {t:key}} is a message.
 */
final class PageTemplateEngine {
  private final Engine engine =
      Engine.builder()
          .addDefaults()
          .addValueResolver(new NoReflectionResolver())
          .strictRendering(false)
          .removeStandaloneLines(true)
          .addResultMapper(new AbsentIsEmpty())
          .addResultMapper(new HtmlEscaper(List.of(Variant.TEXT_HTML)))
          .addNamespaceResolver(
              NamespaceResolver.builder("t").resolve(PageTemplateEngine::message).build())
          .addLocator(name -> Optional.of(new Source("/pages/" + name + ".html")))
          .build();

  String render(String template, TemplateData view) {
    return engine.getTemplate(template).render(view);
  }

  private static String message(EvalContext call) {
    return PageMessages.get(
        call.getName(),
        call.getParams().stream()
            .map(parameter -> call.evaluate(parameter).toCompletableFuture().join())
            .toArray());
  }

  private record Source(String path) implements TemplateLocator.TemplateLocation {
    @Override
    public Reader read() {
      return new InputStreamReader(
          requireNonNull(PageTemplateEngine.class.getResourceAsStream(path), path), UTF_8);
    }

    @Override
    public Optional<Variant> getVariant() {
      return Optional.of(Variant.forContentType(Variant.TEXT_HTML));
    }
  }

  private static final class AbsentIsEmpty implements ResultMapper {
    @Override
    public int getPriority() {
      return DEFAULT_PRIORITY + 1;
    }

    @Override
    public boolean appliesTo(TemplateNode.Origin origin, Object result) {
      return Results.isNotFound(result);
    }

    @Override
    public String map(Object result, Expression expression) {
      return "";
    }
  }
}
