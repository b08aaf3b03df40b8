package dev.frontdesk.identity.policies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.frontdesk.hypermedia.ProblemException;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.peers.PeerClient;
import dev.frontdesk.kit.peers.ServiceToken;
import dev.frontdesk.kit.store.Transactions;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** Asks scheduling for the policies once a second, and stores them when they have changed. */
@Singleton
final class SignInPolicyCopier {
  private static final Logger LOG = Logger.getLogger(SignInPolicyCopier.class);

  private final PeerClient peers;
  private final ServiceToken token;
  private final SignInPolicyRepository policies;
  private volatile JsonNode stored = MissingNode.getInstance();

  SignInPolicyCopier(PeerClient peers, ServiceToken token, SignInPolicyRepository policies) {
    this.peers = peers;
    this.token = token;
    this.policies = policies;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void copy() {
    try {
      peers
          .get(peers.pathOf(PlaceNames.SIGN_IN_POLICIES), token.authorization())
          .filter(present -> !present.equals(stored))
          .ifPresent(
              present -> {
                Transactions.run(() -> policies.replaceAll(present));
                stored = present;
              });
    } catch (ProblemException e) {
      // No policy can change while scheduling is down.
      LOG.debugf("Cannot ask scheduling for the sign-in policies: %s", e.problem().detail());
    }
  }
}
