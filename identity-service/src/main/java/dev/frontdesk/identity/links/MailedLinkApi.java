package dev.frontdesk.identity.links;

import static java.util.Objects.requireNonNullElse;

import dev.frontdesk.hypermedia.ProblemType;
import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import dev.frontdesk.identity.accounts.Account;
import dev.frontdesk.identity.accounts.AccountFields;
import dev.frontdesk.identity.notices.Notice;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Action;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.resource.Relation;
import dev.frontdesk.kit.resource.ResourceType;
import dev.frontdesk.kit.resource.Root;
import dev.frontdesk.kit.resource.Verdict;
import java.util.List;

/**
 * The documents that ask for a link, and those that a link leads to. Opening a link changes
 * nothing, because mail scanners open them too.
 */
public final class MailedLinkApi {
  static final String REQUEST_PATH = "/reset-password";
  static final String RESET_PATH = "/new-password/{token}";
  static final String VERIFY_PATH = "/verify-address/{token}";

  public static final Relation RESET_PASSWORD =
      new Relation(
          "reset-password",
          Message.of("identity.mailed-link.link.reset-password"),
          "Where a link that sets a new password is asked for.");

  public static final ProblemType LINK_EXPIRED =
      new ProblemType(
          "link-expired",
          410,
          Message.of("identity.problem.link-expired"),
          "A mailed link works once, and only for a time. Ask for a new one.");

  /** Whose link it is. */
  record Holder(String username, String email) {
    static Holder of(Account account) {
      return new Holder(account.username(), requireNonNullElse(account.email(), ""));
    }
  }

  static final Action<Root> REQUEST =
      step(
          "reset-password",
          Message.of("identity.mailed-link.form.reset-password"),
          "Mails a link to the account with this address. The answer is the same if there is none.",
          List.of(AccountFields.EMAIL));
  static final Action<Holder> SET_PASSWORD =
      step(
          "set-password",
          Message.of("identity.mailed-link.form.set-password"),
          "Sets the password, verifies the address unless the account has a second factor, and ends"
              + " the account's refresh tokens, access keys, calendar URLs and invitations.",
          List.of(AccountFields.NEW_PASSWORD));
  static final Action<Holder> VERIFY =
      step(
          "verify",
          Message.of("identity.mailed-link.form.verify"),
          "Marks the address as verified.",
          List.of());

  static final ResourceType<Root> RESET_REQUEST =
      ResourceType.of("password-reset", Root.class, REQUEST_PATH, RESET_PASSWORD.meaning())
          .titled(root -> Messages.get("identity.mailed-link.title.reset-password"))
          .action(REQUEST)
          .openToAnyone();

  static final ResourceType<Holder> NEW_PASSWORD =
      ResourceType.of("new-password", Holder.class, RESET_PATH, "Where a mailed reset link leads.")
          .titled(holder -> Messages.get("identity.mailed-link.title.choose-new-password"))
          .field(AccountFields.USERNAME, Holder::username)
          .action(SET_PASSWORD)
          .openToAnyone();

  static final ResourceType<Holder> VERIFICATION =
      ResourceType.of(
              "verification", Holder.class, VERIFY_PATH, "Where a mailed verification link leads.")
          .titled(holder -> Messages.get("identity.mailed-link.title.verify-address"))
          .field(AccountFields.USERNAME, Holder::username)
          .field(AccountFields.EMAIL, Holder::email)
          .action(VERIFY)
          .openToAnyone();

  private MailedLinkApi() {}

  public static String resetUrl(Urls urls) {
    return urls.local(REQUEST_PATH);
  }

  public static void describe(Catalog.Builder catalog) {
    catalog
        .resource(RESET_REQUEST)
        .resource(NEW_PASSWORD)
        .resource(VERIFICATION)
        .problems(List.of(LINK_EXPIRED));
  }

  private static <T> Action<T> step(
      String name, Message title, String meaning, List<Field<?>> fields) {
    return Action.<T>of(
            name, title, meaning, Action.Style.STEP, fields, (view, subject) -> Verdict.ALLOWED)
        .yielding(Notice.TYPE.name());
  }
}
