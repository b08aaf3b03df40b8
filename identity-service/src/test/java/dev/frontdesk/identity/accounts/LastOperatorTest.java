package dev.frontdesk.identity.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.frontdesk.identity.harness.Visitor;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LastOperatorTest {
  @Inject LastOperatorGuard operators;

  @Test
  void theLastOperatorStaysAlsoWhenTwoRemoveEachOtherAtOnce() {
    Visitor first = Visitor.named("operator");
    String firstToken = first.token(Visitor.CLI, "access_token");
    String firstUrl = pathOf(first);
    first.bearing(firstToken).post(firstUrl + "/deactivate").then().statusCode(409);
    first
        .bearing(firstToken)
        .formParam("role", "operator")
        .post(firstUrl + "/revoke-role")
        .then()
        .statusCode(409)
        .body("detail", containsString("last operator"));

    Visitor second = Visitor.registered("second");
    String secondUrl = pathOf(second);
    first
        .bearing(firstToken)
        .formParam("role", "operator")
        .post(secondUrl + "/grant-role")
        .then()
        .statusCode(200);
    String secondToken = second.token(Visitor.CLI, "access_token");

    List<Integer> statuses =
        Stream.of(
                first.bearing(firstToken).basePath(secondUrl),
                second.bearing(secondToken).basePath(firstUrl))
            .map(
                request ->
                    CompletableFuture.supplyAsync(
                        () -> request.post("/deactivate").statusCode(),
                        task -> new Thread(task).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .toList();

    assertThat(statuses).containsOnlyOnce(200).containsAnyOf(401, 409);
    assertThat(QuarkusTransaction.requiringNew().call(operators::lockAndCount)).isEqualTo(1);
  }

  private static String pathOf(Visitor visitor) {
    return "/accounts/"
        + visitor
            .bearing(visitor.token(Visitor.CLI, "access_token"))
            .get("/my-account")
            .<String>path("id");
  }
}
