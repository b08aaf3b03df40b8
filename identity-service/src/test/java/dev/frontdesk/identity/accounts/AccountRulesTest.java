package dev.frontdesk.identity.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountRulesTest {
  private static final UUID HERE = UUID.randomUUID();
  private static final UUID ELSEWHERE = UUID.randomUUID();
  private static final Membership ADMIN_HERE = new Membership(HERE, RoleName.ADMIN);
  private static final Membership STAFF_HERE = new Membership(HERE, RoleName.STAFF);
  private static final Membership STAFF_ELSEWHERE = new Membership(ELSEWHERE, RoleName.STAFF);

  private final Caller admin = Callers.of(account(HERE, ADMIN_HERE), Scope.FULL, null, Set.of());

  @Test
  void anAdminDeactivatesOnlyWhatItsClinicCreated() {
    assertThat(verdict(AccountApi.DEACTIVATE, admin, account(HERE, STAFF_HERE)))
        .isEqualTo(Verdict.ALLOWED);
    assertThat(verdict(AccountApi.DEACTIVATE, admin, account(ELSEWHERE, STAFF_HERE)))
        .isInstanceOf(Verdict.Forbidden.class);
    assertThat(verdict(AccountApi.DEACTIVATE, admin, account(null, STAFF_HERE)))
        .isInstanceOf(Verdict.Forbidden.class);
  }

  @Test
  void anAdminHasNoHoldOnAnAccountThatHasBecomeAnOperator() {
    assertThat(verdict(AccountApi.DEACTIVATE, admin, account(HERE, Membership.OPERATOR)))
        .isInstanceOf(Verdict.Forbidden.class);
  }

  @Test
  void anAdminDoesNotLearnWhereElseAPersonWorks() {
    Account locum = account(ELSEWHERE, STAFF_ELSEWHERE, STAFF_HERE, Membership.OPERATOR);

    assertThat(Membership.shownTo(admin, locum)).containsExactly(STAFF_HERE);
    assertThat(Membership.shownTo(Callers.of(locum, Scope.FULL, null, Set.of()), locum)).hasSize(3);
  }

  @Test
  void softwareThatActsForTheOperatorIsOnlyAnAdminOfItsClinic() {
    Caller confined =
        Callers.of(account(null, Membership.OPERATOR, STAFF_ELSEWHERE), Scope.FULL, HERE, Set.of());

    assertThat(confined.operator()).isFalse();
    assertThat(confined.roles()).isEqualTo(Map.of(HERE, Role.ADMIN));
  }

  @Test
  void softwareThatActsForAPersonIsOfferedNoFormOfTheAccount() {
    Account owner = account(HERE, ADMIN_HERE);

    assertThat(AccountApi.ACCOUNT.actions())
        .allSatisfy(
            action ->
                assertThat(verdict(action, Callers.of(owner, Scope.FULL, HERE, Set.of()), owner))
                    .isInstanceOf(Verdict.Forbidden.class));
  }

  @Test
  void activatingAgainDoesNotReviveWhatDeactivationEnded() {
    Account account = account(null);
    SignInProof before = account.proof();

    account.deactivate(false);
    account.activate();

    assertThat(account.proof()).isNotEqualTo(before);
  }

  @Test
  void onlyAnotherAddressNeedsVerifyingAgain() {
    Account account = account(null);
    account.setAddress("änne@example.org");
    account.verifyAddress();

    account.setAddress("ÄNNE@Example.org");
    assertThat(account.emailVerified()).isTrue();
    account.setAddress("anne@example.org");
    assertThat(account.emailVerified()).isFalse();
  }

  private static Verdict verdict(Action<Account> action, Caller caller, Account account) {
    return action.verdict(
        new Viewpoint(caller, Instant.EPOCH, new Urls("", "identity", Map.of(), Directory.EMPTY)),
        account);
  }

  private static Account account(UUID createdBy, Membership... memberships) {
    Account account =
        new Account(UUID.randomUUID(), "sam", PersonName.whole("Sam Doe"), "", createdBy);
    Stream.of(memberships).forEach(account::grant);
    return account;
  }
}
