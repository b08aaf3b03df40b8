package dev.frontdesk.identity.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.frontdesk.identity.harness.Visitor;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RegistrationQueueTest {
  @Inject RegistrationQueue queue;

  @Test
  void aFloodWaitsOrIsTurnedAwayWhileOthersSignIn() throws Exception {
    Visitor known = Visitor.registered("known");
    Visitor flooder = Visitor.named("flood" + UUID.randomUUID());
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (int count = 0; count < RegistrationQueue.MOST_FROM_ONE_ADDRESS; count++) {
        threads.execute(() -> queue.inTurn(flooder.address(), over::join));
      }
      await().until(() -> queue.size() == RegistrationQueue.MOST_FROM_ONE_ADDRESS);

      assertThat(flooder.registration().statusCode()).isEqualTo(503);
      assertThat(known.signIn(Visitor.CLI, Visitor.PASSWORD).statusCode()).isEqualTo(303);

      Future<Integer> elsewhere =
          threads.submit(() -> flooder.elsewhere().registration().statusCode());
      await().until(() -> queue.size() > RegistrationQueue.MOST_FROM_ONE_ADDRESS);
      over.complete(true);
      assertThat(elsewhere.get()).isEqualTo(201);
    } finally {
      over.complete(true);
      threads.shutdown();
    }
  }
}
