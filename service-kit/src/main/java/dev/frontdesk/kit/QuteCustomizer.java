package dev.frontdesk.kit;

import dev.frontdesk.hypermedia.html.NoReflectionResolver;
import io.quarkus.qute.EngineBuilder;
import jakarta.enterprise.event.Observes;

/** Holds the templates of a service that uses Quarkus's engine to the rule that all others keep. */
final class QuteCustomizer {
  void configure(@Observes EngineBuilder engine) {
    engine.addValueResolver(new NoReflectionResolver());
  }
}
