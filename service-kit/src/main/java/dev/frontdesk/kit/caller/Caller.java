package dev.frontdesk.kit.caller;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Whoever made a request, and their rights.
 *
 * @param subject an account's id, a client's id or a service's name
 * @param roles the clinics that the caller works for; a clinic's OAuth client is staff there
 * @param onlyClinic set when someone else's software acts for an account, which confines it to that
 *     clinic
 */
public record Caller(
    Kind kind,
    String subject,
    Scope scope,
    boolean operator,
    Map<UUID, Role> roles,
    @Nullable UUID onlyClinic,
    Profile profile,
    Origin origin) {

  public static final Caller ANONYMOUS =
      new Caller(Kind.ANONYMOUS, "", Scope.FULL, false, Map.of(), null, new Profile("", "", false));

  /** What stands behind a token. */
  public enum Kind {
    ANONYMOUS,
    ACCOUNT,
    CLIENT,
    SERVICE
  }

  /**
   * How to address the caller. A client or service has only a name.
   *
   * @param needsSecondFactor whether a clinic withholds a role until the account has one
   * @param username unlike the name, it is unique and its owner cannot change it
   * @param clientName that of the clinic's client which acts for the account
   */
  public record Profile(
      String name,
      String email,
      boolean emailVerified,
      boolean needsSecondFactor,
      @Nullable String username,
      @Nullable String clientName) {
    public Profile(String name, String email, boolean emailVerified) {
      this(name, email, emailVerified, false, null, null);
    }
  }

  /**
   * What the token was derived from. Each part can be revoked before the token expires.
   *
   * @param generation the account's, which rises with each new password, second factor and
   *     deactivation
   * @param client the clinic's OAuth client that the token was issued to
   * @param accessKey the id of the key that the token stands for
   * @param grant the id of the person's consent to that client
   * @param outsideIdentity the id of the identity at a clinic's provider with which the person
   *     signed in
   */
  public record Origin(
      @Nullable Integer generation,
      @Nullable UUID client,
      @Nullable UUID accessKey,
      @Nullable UUID grant,
      @Nullable UUID outsideIdentity) {
    public static final Origin NONE = new Origin(null, null, null);

    public Origin(@Nullable Integer generation, @Nullable UUID client, @Nullable UUID accessKey) {
      this(generation, client, accessKey, null, null);
    }
  }

  public Caller {
    roles = Map.copyOf(roles);
  }

  public Caller(
      Kind kind,
      String subject,
      Scope scope,
      boolean operator,
      Map<UUID, Role> roles,
      @Nullable UUID onlyClinic,
      Profile profile) {
    this(kind, subject, scope, operator, roles, onlyClinic, profile, Origin.NONE);
  }

  public Caller from(Origin other) {
    return new Caller(kind, subject, scope, operator, roles, onlyClinic, profile, other);
  }

  /** This account, with a clinic's client acting for it. */
  public Caller through(String clientName) {
    Profile acting =
        new Profile(
            profile.name,
            profile.email,
            profile.emailVerified,
            profile.needsSecondFactor,
            profile.username,
            clientName);
    return new Caller(kind, subject, scope, operator, roles, onlyClinic, acting, origin);
  }

  public boolean signedIn() {
    return kind != Kind.ANONYMOUS;
  }

  public boolean isAccount() {
    return kind == Kind.ACCOUNT;
  }

  /**
   * Whether a mailed code began the session: it is confined, but not by a client, a key or a
   * provider.
   */
  public boolean isByCode() {
    return isAccount()
        && onlyClinic != null
        && origin.client() == null
        && origin.accessKey() == null
        && origin.outsideIdentity() == null;
  }

  /**
   * Whether this is a person who signed in through a clinic's provider, and not a client that acts
   * for one.
   */
  public boolean isByProvider() {
    return origin.outsideIdentity() != null && origin.client() == null;
  }

  public boolean isService() {
    return kind == Kind.SERVICE;
  }

  /** The account's id. Only for a caller that {@link #isAccount}. */
  public UUID accountId() {
    return UUID.fromString(subject);
  }

  public boolean is(@Nullable UUID account) {
    return isAccount() && account != null && subject.equals(account.toString());
  }

  /**
   * Whether the token is valid at this clinic. A token that is confined to another clinic reaches
   * no private records here, not even the caller's own.
   */
  public boolean reaches(UUID clinic) {
    return onlyClinic == null || onlyClinic.equals(clinic);
  }

  /**
   * Whether the caller may book at this clinic. True for an anonymous caller, who could after
   * signing in.
   */
  public boolean mayBookAt(UUID clinic) {
    return kind == Kind.CLIENT ? worksFor(clinic) : reaches(clinic);
  }

  /** Staff, admins, the clinic's OAuth clients and the operator. */
  public boolean worksFor(UUID clinic) {
    return reaches(clinic) && (operator || roles.containsKey(clinic));
  }

  public boolean administers(UUID clinic) {
    return reaches(clinic) && (operator || roles.get(clinic) == Role.ADMIN);
  }

  /** Whether the caller is the operator, with a token that is not confined to one clinic. */
  public boolean runsEverything() {
    return operator && onlyClinic == null;
  }

  /**
   * The clinics at which the caller has a role. A caller who {@link #runsEverything} works for all
   * others too.
   */
  public Set<UUID> clinics() {
    if (onlyClinic != null) {
      return worksFor(onlyClinic) ? Set.of(onlyClinic) : Set.of();
    }
    return roles.keySet();
  }

  public boolean worksSomewhere() {
    return runsEverything() || !clinics().isEmpty();
  }

  /** Those of its {@link #clinics} that it administers. */
  public List<UUID> administeredClinics() {
    return clinics().stream().filter(this::administers).toList();
  }

  public boolean administersSomewhere() {
    return runsEverything() || clinics().stream().anyMatch(this::administers);
  }
}
