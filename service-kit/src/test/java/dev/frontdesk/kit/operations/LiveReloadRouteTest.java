package dev.frontdesk.kit.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.LaunchMode;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiveReloadRouteTest {
  private final LaunchMode usualMode = LaunchMode.current();
  private final Vertx vertx = Vertx.vertx();

  @AfterEach
  void stop() {
    LaunchMode.set(usualMode);
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }

  @ParameterizedTest
  @CsvSource({"DEVELOPMENT, 503", "NORMAL, 204"})
  void onlyInDevModeDoesAStoppedApplicationRefuseRequests(LaunchMode mode, int afterStop)
      throws IOException, InterruptedException {
    LaunchMode.set(mode);
    LiveReloadRoute route = new LiveReloadRoute();
    Router router = Router.router(vertx);
    router.route().handler(context -> context.response().setStatusCode(204).end());
    route.install(router);
    int port =
        vertx
            .createHttpServer()
            .requestHandler(router)
            .listen(0, "127.0.0.1")
            .toCompletionStage()
            .toCompletableFuture()
            .join()
            .actualPort();
    assertThat(statusAt(port)).isEqualTo(204);

    route.stop(new ShutdownEvent());

    assertThat(statusAt(port)).isEqualTo(afterStop);
  }

  private static int statusAt(int port) throws IOException, InterruptedException {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port))
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    return HttpClient.newHttpClient()
        .send(request, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }
}
