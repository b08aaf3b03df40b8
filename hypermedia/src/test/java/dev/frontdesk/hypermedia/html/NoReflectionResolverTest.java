package dev.frontdesk.hypermedia.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontdesk.hypermedia.Link;
import io.quarkus.qute.Engine;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NoReflectionResolverTest {
  private final Engine engine =
      Engine.builder().addDefaults().addValueResolver(new NoReflectionResolver()).build();

  @Test
  void mapsAndListsAreRead() {
    assertThat(
            engine
                .parse("{link.href} {all.size}")
                .render(Map.of("link", Map.of("href", "/"), "all", List.of(1, 2))))
        .isEqualTo("/ 2");
  }

  @Test
  void anObjectsMethodIsRefusedByName() {
    assertThatThrownBy(
            () -> engine.parse("{link.href}").render(Map.of("link", new Link("/", "Home"))))
        .hasMessageContaining("href of " + Link.class.getName());
  }
}
