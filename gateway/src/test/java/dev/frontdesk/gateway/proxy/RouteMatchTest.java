package dev.frontdesk.gateway.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.gateway.routes.Route;
import dev.frontdesk.gateway.routes.RouteTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RouteMatchTest {
  private static final RouteTable BEFORE = table("/old", List.of(), List.of());
  private static final RouteTable PREPARED = table("/old", List.of("/new"), List.of());
  private static final RouteTable MOVED = table("/new", List.of(), List.of("/old"));

  @Test
  void inTheDocumentedOrderAnyReplicaServesAnyOthersLinksAndRedirects() {
    for (List<RouteTable> replicas : List.of(List.of(BEFORE, PREPARED), List.of(PREPARED, MOVED))) {
      for (RouteTable linking : replicas) {
        for (RouteTable asked : replicas) {
          RouteMatch first =
              at(linking.services().get("booking").mount() + "/x", asked).orElseThrow();
          for (RouteTable redirectedTo : replicas) {
            RouteMatch last =
                first instanceof RouteMatch.Moved moved
                    ? at(moved.to().route().mount() + moved.to().path(), redirectedTo).orElseThrow()
                    : first;
            assertThat(last)
                .isInstanceOfSatisfying(
                    RouteMatch.Service.class,
                    service -> assertThat(service.path()).isEqualTo("/x"));
          }
        }
      }
    }
  }

  @Test
  void withoutTheFirstStepALateReplicaDoesNotKnowTheNewMount() {
    assertThat(at("/new/x", BEFORE)).isEmpty();
  }

  @Test
  void aMountEndsAtASlash() {
    assertThat(at("/older/x", BEFORE)).isEmpty();
  }

  private static Optional<RouteMatch> at(String path, RouteTable table) {
    return RouteMatch.of(path, table, List.of());
  }

  private static RouteTable table(String mount, List<String> aliases, List<String> former) {
    return new RouteTable(
        Map.of("booking", new Route(mount, aliases, former, List.of(), null, List.of())),
        0,
        0,
        false,
        List.of());
  }
}
