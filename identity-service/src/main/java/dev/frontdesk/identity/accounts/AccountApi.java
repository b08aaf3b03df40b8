package dev.frontdesk.identity.accounts;

import static dev.frontdesk.identity.accounts.AccountFields.ACTIVE;
import static dev.frontdesk.identity.accounts.AccountFields.CURRENT_PASSWORD;
import static dev.frontdesk.identity.accounts.AccountFields.EMAIL;
import static dev.frontdesk.identity.accounts.AccountFields.EMAIL_VERIFIED;
import static dev.frontdesk.identity.accounts.AccountFields.MEMBERSHIPS;
import static dev.frontdesk.identity.accounts.AccountFields.NEW_PASSWORD;
import static dev.frontdesk.identity.accounts.AccountFields.PASSWORD;
import static dev.frontdesk.identity.accounts.AccountFields.ROLE;
import static dev.frontdesk.identity.accounts.AccountFields.SEARCH;
import static dev.frontdesk.identity.accounts.AccountFields.USERNAME;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.PersonName;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.caller.Audience;
import dev.frontdesk.kit.directory.PlaceNames;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.ClinicField;
import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.Operation;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;

/** The documents and forms of accounts. */
public final class AccountApi {
  public static final String LIST = "/accounts";
  public static final String ONE = LIST + "/{id}";
  static final String MINE = "/my-account";
  static final String REGISTRATION_PATH = "/register";

  /** The name of the relation to an account's keys, and of their place. */
  public static final String ACCESS_KEYS = "access-keys";

  /** The same for the other lists that belong to an account, or to the list of accounts. */
  public static final String GRANTS = "grants";

  public static final String OUTSIDE_IDENTITIES = "outside-identities";
  public static final String STAFF_INVITATIONS = "staff-invitations";

  public static final Relation REGISTER_RELATION =
      new Relation(
          "register",
          Message.of("identity.account.link.register"),
          "Where anyone makes an account.");

  static final Action<Account> UPDATE =
      Action.update(
          Message.of("identity.account.form.update"),
          List.of(
              PersonName.NAME,
              PersonName.FIRST_NAME,
              PersonName.LAST_NAME,
              EMAIL.asOptional(),
              CURRENT_PASSWORD.asOptional()),
          AccountRules.owner());

  static final Action<Account> CHANGE_PASSWORD =
      Action.change(
              "change-password",
              Message.of("identity.account.form.change-password"),
              "Sets a new password, and ends the account's refresh tokens, access keys, calendar"
                  + " URLs and invitations.",
              AccountRules.owner())
          .withFields(CURRENT_PASSWORD, NEW_PASSWORD);

  static final Action<Account> RESEND_VERIFICATION =
      Action.change(
          "resend-verification",
          Message.of("identity.account.form.resend-verification"),
          "Mails another link that verifies the address.",
          AccountRules.owner()
              .and(
                  (view, account) ->
                      Verdict.state(
                          account.email() != null && !account.emailVerified(),
                          Messages.get("identity.account.nothing-to-verify"))));

  static final Action<Account> ACTIVATE =
      Action.change(
          "activate",
          Message.of("identity.account.form.activate"),
          "Lets the account sign in again.",
          AccountRules.keeper()
              .and(AccountRules.mayUndoDeactivation())
              .and(
                  (view, account) ->
                      Verdict.unlessDone(
                          account.active(), Messages.get("identity.account.account-active"))));

  static final Action<Account> DEACTIVATE =
      Action.change(
          "deactivate",
          Message.of("identity.account.form.deactivate"),
          "Stops the account from signing in, and ends its refresh tokens, access keys, calendar"
              + " URLs and invitations.",
          AccountRules.keeper()
              .and(AccountRules.notDeactivatedYet())
              .and(
                  (view, account) ->
                      Verdict.state(
                          !(account.operator() && view.caller().is(account.id())),
                          Messages.get("identity.account.operator-cannot-deactivate-itself"))));

  static final Action<Account> GRANT_ROLE =
      Action.change(
              "grant-role",
              Message.of("identity.account.form.grant-role"),
              "Gives the account a role, in place of any that it has at that clinic.",
              AccountRules.<Account>anAdmin())
          .withFields(ClinicField.CLINIC, ROLE)
          .fittedBy(AccountApi::fitRole);

  static final Action<Account> REVOKE_ROLE =
      Action.change(
              "revoke-role",
              Message.of("identity.account.form.revoke-role"),
              "Takes away the account's role at a clinic, or with the role operator, that one.",
              AccountRules.<Account>anAdmin().and(AccountRules.hasRevocableRole()))
          .withFields(ClinicField.CLINIC, ROLE.asOptional())
          .fittedBy(AccountApi::fitRole);

  static final Action<Root> CREATE =
      Action.create(
              Message.of("identity.account.form.create"),
              "account",
              List.of(
                  USERNAME,
                  PersonName.NAME,
                  PersonName.FIRST_NAME,
                  PersonName.LAST_NAME,
                  EMAIL,
                  PASSWORD,
                  ClinicField.CLINIC,
                  ROLE.byDefault(RoleName.STAFF)),
              AccountRules.<Root>anAdmin())
          .fittedBy(AccountApi::fitRole);

  public static final Field<String> INVITED_NAME =
      Field.required(
          "name",
          Message.of("identity.account.field.name"),
          Values.text(200),
          "The person's whole name.");

  public static final Action<Root> INVITE =
      Action.of(
              "invite",
              Message.of("identity.account.form.invite"),
              "Mails a link with which the person chooses a password or a provider, and takes the"
                  + " role. It replaces an earlier one to that address.",
              Action.Style.ADD,
              List.of(EMAIL, INVITED_NAME, ClinicField.CLINIC, ROLE.byDefault(RoleName.STAFF)),
              AccountRules.<Root>anAdmin())
          .fittedBy(AccountApi::fitRole)
          .yielding("staff-invitation");

  static final Action<Root> REGISTER =
      Action.<Root>of(
              "register",
              Message.of("identity.account.form.register"),
              "Makes an account with no role, and mails a link that verifies its address.",
              Action.Style.STEP,
              List.of(
                  USERNAME,
                  PersonName.NAME,
                  PersonName.FIRST_NAME,
                  PersonName.LAST_NAME,
                  EMAIL,
                  PASSWORD),
              (view, root) -> Verdict.ALLOWED)
          .fittedBy(
              (view, root, draft) ->
                  draft
                      .omit(PersonName.FIRST_NAME)
                      .omit(PersonName.LAST_NAME)
                      .change(PersonName.NAME, name -> name.withRequired(true)))
          .yielding("account");

  public static final ResourceType<Account> ACCOUNT =
      SecondFactorApi.showOn(
              AccountLinks.showOn(
                      ResourceType.of("account", Account.class, ONE, "A person who can sign in.")
                          .titled(account -> account.name().name())
                          .field(USERNAME, Account::username)
                          .names(Account::name)
                          .field(EMAIL.asOptional(), Account::email)
                          .field(EMAIL_VERIFIED, Account::emailVerified)
                          .field(ACTIVE, Account::active)
                          .fieldFor(
                              MEMBERSHIPS,
                              (view, account) -> Membership.shownTo(view.caller(), account)))
                  .action(UPDATE)
                  .action(CHANGE_PASSWORD))
          .action(RESEND_VERIFICATION)
          .action(ACTIVATE)
          .action(DEACTIVATE)
          .action(GRANT_ROLE)
          .action(REVOKE_ROLE)
          .visibleTo(AccountRules::visible);

  public static final CollectionType<Root, Account> ACCOUNTS =
      new CollectionType<>(
          ResourceType.of(
                  "accounts",
                  Root.class,
                  LIST,
                  "The accounts that work for the caller's clinics or were created by them; for the"
                      + " operator, all.")
              .titled(Message.of("identity.account.title.accounts"))
              .query(SEARCH, ClinicField.CLINIC)
              .link(
                  new Relation(
                      STAFF_INVITATIONS,
                      Message.of("identity.account.link.staff-invitations"),
                      "The invitations that nobody has accepted yet."),
                  (view, root) -> view.urls().place(STAFF_INVITATIONS).orElse(null))
              .action(INVITE)
              .action(CREATE)
              .visibleTo((caller, root) -> true),
          ACCOUNT);

  static final ResourceType<Root> REGISTRATION =
      ResourceType.of("registration", Root.class, REGISTRATION_PATH, REGISTER_RELATION.meaning())
          .titled(root -> REGISTER_RELATION.title())
          .link(Relation.LOGIN, (view, root) -> view.urls().place(PlaceNames.LOGIN).orElse(null))
          .action(REGISTER)
          .openToAnyone();

  private AccountApi() {}

  public static String registrationUrl(Urls urls) {
    return urls.local(REGISTRATION_PATH);
  }

  public static void describe(Catalog.Builder catalog) {
    String mine = "The caller's own account.";
    catalog
        .resource(ACCOUNT)
        .collection(ACCOUNTS)
        .resource(REGISTRATION)
        .operation(
            new Operation(
                "get-my-account",
                "GET",
                MINE,
                mine,
                Operation.Access.TOKEN,
                List.of(),
                null,
                Operation.Answer.document(200, ACCOUNT.name())))
        .root(REGISTER_RELATION, REGISTRATION_PATH, Audience.ANYONE)
        .root(
            new Relation("my-account", Message.of("identity.account.link.my-account"), mine),
            MINE,
            Audience.ACCOUNT)
        .root(
            new Relation(
                "accounts",
                Message.of("identity.account.link.accounts"),
                ACCOUNTS.frame().meaning()),
            LIST,
            Audience.ADMIN)
        .problems(List.of(CurrentPasswordCheck.TOO_MANY_GUESSES))
        .unique("account_username_unique", USERNAME, Message.of("identity.account.username-taken"))
        .unique("account_email_unique", EMAIL, Message.of("identity.account.address-taken"));
  }

  private static <T> void fitRole(Viewpoint view, T subject, FormDraft draft) {
    // The operator may name the role operator, which has no clinic.
    if (!view.caller().runsEverything()) {
      ClinicField.fit(view.caller(), draft);
      draft.change(
          ROLE,
          role ->
              role.withOptions(
                  role.options().stream()
                      .filter(option -> !option.value().equals(Values.word(RoleName.OPERATOR)))
                      .toList()));
    }
  }
}
