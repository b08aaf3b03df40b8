package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.FormDraft;
import dev.frontdesk.kit.resource.ResourceBuilder;
import dev.frontdesk.kit.resource.Verdict;
import dev.frontdesk.kit.resource.Viewpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields and forms of an account's second factor. */
public final class SecondFactorApi {
  public static final Field<String> CODE =
      Field.required(
          "code",
          Message.of("identity.second-factor.field.code"),
          Values.text(100),
          "The six digits that the authenticator app shows.");
  public static final Field<String> OTPAUTH_URI =
      Field.optional(
          "otpauthUri",
          Message.of("identity.second-factor.field.otpauthUri"),
          Values.text(500),
          "What to give an authenticator app, usually as a QR code. Shown once, by"
              + " start-second-factor.");
  public static final Field<List<String>> RECOVERY_CODES =
      Field.optional(
          "recoveryCodes",
          Message.of("identity.second-factor.field.recoveryCodes"),
          Values.listOf(Values.text(100)),
          "Each works once in place of the app's code. Shown once, by confirm-second-factor and by"
              + " renew-recovery-codes.");

  public static final Action<Account> START =
      Action.change(
              "start-second-factor",
              Message.of("identity.second-factor.form.start"),
              "Makes a secret for an authenticator app, and shows it once. It counts only after"
                  + " confirm-second-factor.",
              AccountRules.owner()
                  .and(
                      (view, account) ->
                          Verdict.state(
                              !account.hasSecondFactor(),
                              Messages.get("identity.second-factor.is-on"))))
          .withFields(AccountFields.CURRENT_PASSWORD);

  public static final Action<Account> CONFIRM =
      Action.change(
              "confirm-second-factor",
              Message.of("identity.second-factor.form.confirm"),
              "Switches the second factor on, and shows the recovery codes once. It ends all that a"
                  + " new password would, this sign-in too.",
              AccountRules.owner()
                  .and(
                      (view, account) ->
                          Verdict.state(
                              account.secondFactor().isPresent() && !account.hasSecondFactor(),
                              account.hasSecondFactor()
                                  ? Messages.get("identity.second-factor.is-on")
                                  : Messages.get("identity.second-factor.not-started"))))
          .withFields(CODE);

  public static final Action<Account> RENEW =
      Action.change(
              "renew-recovery-codes",
              Message.of("identity.second-factor.form.renew"),
              "Makes new recovery codes in place of the present ones, and shows them once.",
              AccountRules.owner()
                  .and(
                      (view, account) ->
                          Verdict.state(
                              account.hasSecondFactor(),
                              Messages.get("identity.second-factor.is-off"))))
          .withFields(AccountFields.CURRENT_PASSWORD);

  public static final Action<Account> REMOVE =
      Action.change(
              "remove-second-factor",
              Message.of("identity.second-factor.form.remove"),
              "Switches the second factor off, and mails the owner. The owner gives"
                  + " currentPassword. Whoever may deactivate the account gives nothing, and also"
                  + " ends its sign-ins.",
              AccountRules.ownerOrKeeper()
                  .and(
                      (view, account) ->
                          Verdict.unlessDone(
                              !account.hasSecondFactor(),
                              Messages.get("identity.second-factor.is-off"))))
          .withFields(AccountFields.CURRENT_PASSWORD.asOptional())
          .fittedBy(SecondFactorApi::fitRemoval);

  private SecondFactorApi() {}

  static ResourceBuilder<Account> showOn(ResourceBuilder<Account> type) {
    return type.field(
            Field.required(
                "secondFactor",
                Message.of("identity.second-factor.field.secondFactor"),
                Values.flag(),
                "Whether signing in needs a code from an authenticator app."),
            Account::hasSecondFactor)
        .fieldFor(
            Field.optional(
                "recoveryCodesLeft",
                Message.of("identity.second-factor.field.recoveryCodesLeft"),
                Values.number(0, 100),
                "How many recovery codes are unused. Only the owner sees it."),
            SecondFactorApi::codesLeft)
        .shownOnce(OTPAUTH_URI)
        .shownOnce(RECOVERY_CODES)
        .action(START)
        .action(CONFIRM)
        .action(RENEW)
        .action(REMOVE);
  }

  private static @Nullable Integer codesLeft(Viewpoint view, Account account) {
    return account.hasSecondFactor()
            && AccountRules.owner().check(view, account) instanceof Verdict.Allowed
        ? account.secondFactor().orElseThrow().recoveryCodes().size()
        : null;
  }

  private static void fitRemoval(Viewpoint view, Account account, FormDraft draft) {
    if (view.caller().is(account.id())) {
      draft.change(AccountFields.CURRENT_PASSWORD, password -> password.withRequired(true));
    } else {
      draft.omit(AccountFields.CURRENT_PASSWORD);
    }
  }
}
