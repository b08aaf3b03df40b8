package dev.frontdesk.kit.deprecation;

import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.TokenVerifier;
import dev.frontdesk.kit.resource.Deprecation;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Announces and counts each use of something deprecated. */
@Singleton
public final class DeprecationReporter {
  /** Each named caller adds a time series to the metrics, so their number is limited. */
  private static final int MAX_NAMED_CALLERS = 1000;

  private static final DateTimeFormatter HTTP_DATE =
      DateTimeFormatter.ofPattern("EEE, dd MMM yyyy HH:mm:ss 'GMT'", Locale.US)
          .withZone(ZoneOffset.UTC);

  private final MeterRegistry metrics;
  private final TokenVerifier tokens;
  private final Set<String> named = ConcurrentHashMap.newKeySet();

  DeprecationReporter(MeterRegistry metrics, TokenVerifier tokens) {
    this.metrics = metrics;
    this.tokens = tokens;
  }

  /** Acts when the answer's headers are written, by when the caller's token has been verified. */
  public void used(RoutingContext context, Deprecation.Notice notice) {
    context.addHeadersEndHandler(
        end -> {
          announce(context.response().headers(), notice);
          String caller =
              tokens
                  .remembered(context.request().getHeader("Authorization"))
                  .map(this::label)
                  .orElse("anonymous");
          metrics
              .counter("frontdesk.deprecated.uses", "what", notice.name(), "caller", caller)
              .increment();
        });
  }

  static void announce(MultiMap headers, Deprecation.Notice notice) {
    headers.set("Deprecation", "@" + notice.since().getEpochSecond());
    if (notice.sunset() != null) {
      headers.set("Sunset", HTTP_DATE.format(notice.sunset()));
    }
    // One line, because many clients read only the first of a repeated header.
    List<String> links = new ArrayList<>(headers.getAll("Link"));
    links.add("<" + notice.page() + ">; rel=\"deprecation\"");
    if (notice.successor() != null) {
      links.add("<" + notice.successor() + ">; rel=\"successor-version\"");
    }
    headers.set("Link", String.join(", ", links));
  }

  private String label(Caller caller) {
    String label = Values.word(caller.kind()) + ":" + caller.subject();
    if (named.size() < MAX_NAMED_CALLERS) {
      named.add(label);
    }
    return named.contains(label) ? label : "other";
  }
}
