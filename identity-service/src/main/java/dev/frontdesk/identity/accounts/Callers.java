package dev.frontdesk.identity.accounts;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.kit.caller.Caller;
import dev.frontdesk.kit.caller.Role;
import dev.frontdesk.kit.caller.Scope;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What an account may do, as the caller that a token stands for. */
public final class Callers {
  private Callers() {}

  /**
   * The account's rights, confined to one clinic where someone else's software acts for it.
   *
   * @param withheld the clinics at which its role waits for a second factor
   */
  public static Caller of(
      Account account, Scope scope, @Nullable UUID onlyClinic, Set<UUID> withheld) {
    Map<UUID, Role> roles = new HashMap<>(account.roles());
    roles.keySet().removeAll(withheld);
    if (onlyClinic == null) {
      return caller(account, scope, account.operator(), roles, null, !withheld.isEmpty());
    }
    Role role = account.operator() ? Role.ADMIN : roles.get(onlyClinic);
    return caller(
        account,
        scope,
        false,
        role == null ? Map.of() : Map.of(onlyClinic, role),
        onlyClinic,
        withheld.contains(onlyClinic));
  }

  /** What a mailed code makes: a patient at one clinic, whatever roles the account has. */
  public static Caller patientAt(Account account, UUID clinic, Scope scope) {
    return caller(account, scope, false, Map.of(), clinic, false);
  }

  /**
   * What a clinic's provider makes: the account's role there, and not even the operator's. Nothing
   * if it has none.
   */
  public static Optional<Caller> staffAt(Account account, UUID clinic, Scope scope) {
    return Optional.ofNullable(account.roles().get(clinic))
        .map(role -> caller(account, scope, false, Map.of(clinic, role), clinic, false));
  }

  private static Caller caller(
      Account account,
      Scope scope,
      boolean operator,
      Map<UUID, Role> roles,
      @Nullable UUID onlyClinic,
      boolean needsSecondFactor) {
    return new Caller(
        Caller.Kind.ACCOUNT,
        account.id().toString(),
        scope,
        operator,
        roles,
        onlyClinic,
        new Caller.Profile(
            account.name().name(),
            requireNonNullElse(account.email(), ""),
            account.emailVerified(),
            needsSecondFactor,
            account.username(),
            null),
        new Caller.Origin(account.proof().generation(), null, null));
  }
}
