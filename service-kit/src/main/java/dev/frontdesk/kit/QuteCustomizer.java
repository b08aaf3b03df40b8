package dev.frontdesk.kit;

import dev.frontdesk.hypermedia.html.MessageResolver;
import dev.frontdesk.hypermedia.html.NoReflectionResolver;
import io.quarkus.qute.EngineBuilder;
import jakarta.enterprise.event.Observes;

/** Gives Quarkus's template engine the messages, and stops it from using reflection. */
final class QuteCustomizer {
  void configure(@Observes EngineBuilder engine) {
    engine
        .addValueResolver(new NoReflectionResolver())
        .addNamespaceResolver(MessageResolver.create());
  }
}
