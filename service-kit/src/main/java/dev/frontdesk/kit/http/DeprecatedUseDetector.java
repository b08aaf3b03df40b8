package dev.frontdesk.kit.http;

import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.formats.BodyParser;
import dev.frontdesk.kit.deprecation.DeprecatedLinks;
import dev.frontdesk.kit.deprecation.DeprecationReporter;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Deprecation;
import dev.frontdesk.kit.resource.Operation;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sees which deprecated links, fields and resources a request used, however it was answered. */
@Singleton
final class DeprecatedUseDetector {
  private final Catalog catalog;
  private final DeprecatedLinks links;
  private final DeprecationReporter deprecations;

  /** Caches the deprecations that apply to an operation. They depend only on its path. */
  private final Map<String, List<Deprecation>> concerning = new ConcurrentHashMap<>();

  DeprecatedUseDetector(Catalog catalog, DeprecatedLinks links, DeprecationReporter deprecations) {
    this.catalog = catalog;
    this.links = links;
    this.deprecations = deprecations;
  }

  /**
   * Registers ahead of JAX-RS, whose own Link header would otherwise be written last and replace
   * this one.
   */
  void install(@Observes Router router) {
    router.route().order(RequestPreprocessor.ORDER + 1).handler(this::announce);
  }

  private void announce(RoutingContext context) {
    ReceivedRequest received = context.get(ReceivedRequest.KEY);
    noticesFor(context.get(RequestPreprocessor.OPERATION), context.normalizedPath(), received)
        .forEach(notice -> deprecations.used(context, notice));
    context.next();
  }

  private List<Deprecation.Notice> noticesFor(
      Operation operation, String path, ReceivedRequest received) {
    List<Deprecation> possible =
        concerning.computeIfAbsent(operation.path(), same -> concerning(catalog, operation));
    List<Deprecation.Notice> notices = new ArrayList<>(declared(possible, path, received));
    Optional.ofNullable(received.query().path(DeprecatedLinks.PARAMETER).textValue())
        .flatMap(links::read)
        .ifPresent(notices::add);
    return notices;
  }

  static List<Deprecation> concerning(Catalog catalog, Operation operation) {
    return catalog.deprecations().stream()
        .filter(each -> each.concerns(catalog, operation))
        .toList();
  }

  static List<Deprecation.Notice> declared(
      List<Deprecation> possible, String path, ReceivedRequest received) {
    return possible.stream()
        .filter(each -> isUsed(each, received))
        .map(each -> each.notice(received.urls(), successor(each, path, received.urls())))
        .toList();
  }

  private static boolean isUsed(Deprecation deprecation, ReceivedRequest received) {
    return switch (deprecation.kind()) {
      case RESOURCE -> true;
      case FIELD ->
          received.query().has(deprecation.member()) || isInBody(deprecation.member(), received);
      case LINK -> false;
    };
  }

  private static boolean isInBody(String field, ReceivedRequest received) {
    try {
      return BodyParser.read(received.contentType(), received.body().array()).hasNonNull(field);
    } catch (ProblemException notAForm) {
      return false;
    }
  }

  /** A successor that needs an id takes the one in the request's path. */
  private static @Nullable String successor(Deprecation deprecation, String path, Urls urls) {
    Optional<UUID> id =
        Stream.of(path.split("/", -1))
            .flatMap(segment -> Values.asId(segment).stream())
            .findFirst();
    return Optional.ofNullable(deprecation.successor())
        .flatMap(urls::place)
        .map(url -> id.map(known -> Urls.fill(url, known)).orElse(url))
        .filter(url -> !url.contains("{"))
        .orElse(null);
  }
}
