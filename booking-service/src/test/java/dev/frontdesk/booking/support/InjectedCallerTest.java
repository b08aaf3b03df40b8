package dev.frontdesk.booking.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.booking.harness.User;
import dev.frontdesk.booking.harness.World;
import dev.frontdesk.booking.support.contract.Paths;
import dev.frontdesk.kit.caller.CurrentCaller;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import org.eclipse.microprofile.jwt.JsonWebToken;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import org.junit.jupiter.api.Test;

/** Quarkus Security knows the caller, in the forms that a Quarkus resource expects. */
@QuarkusTest
class InjectedCallerTest {
  private static final String ASK = "Tell-Caller";

  @Inject World world;

  /** Stands in for a resource, because a service answers only the operations in its catalog. */
  @Singleton
  static class Teller {
    @Inject CurrentCaller caller;
    @Inject SecurityIdentity identity;
    @Inject JsonWebToken token;

    @ServerResponseFilter
    void tell(ContainerRequestContext request, ContainerResponseContext response) {
      if (request.getHeaderString(ASK) != null) {
        response
            .getHeaders()
            .add(
                ASK,
                String.join(
                    " ",
                    caller.get().subject(),
                    identity.getPrincipal().getName(),
                    token.getSubject(),
                    token.getIssuer()));
      }
    }
  }

  @Test
  void aBeanCanInjectTheCallerTheIdentityAndTheToken() {
    User user = world.account("Mary Doe");
    String subject = user.caller().subject();

    String told =
        RestAssured.given()
            .header("Authorization", "Bearer " + user.token())
            .header(ASK, "yes")
            .get(Paths.BOOKINGS)
            .then()
            .statusCode(200)
            .extract()
            .header(ASK);

    assertThat(told.split(" ")).containsExactly(subject, subject, subject, "http://frontdesk.test");
  }
}
