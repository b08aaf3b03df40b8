package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.kit.resource.ClinicField;
import java.util.List;
import java.util.regex.Pattern;

/** The fields of accounts and of their forms. */
public final class AccountFields {
  static final int MIN_PASSWORD = 12;
  static final int MAX_PASSWORD = 256;

  /**
   * No at sign, so that a username is never another account's address; ASCII, so that no two look
   * alike.
   */
  private static final Pattern USERNAME_SPELLING = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._+-]*");

  private static final ValueType<String> GOOD_PASSWORD =
      Values.password(MAX_PASSWORD)
          .check(
              text -> text.codePointCount(0, text.length()) >= MIN_PASSWORD,
              Message.of("identity.account.password-too-short", MIN_PASSWORD));

  public static final Field<String> USERNAME =
      Field.required(
          "username",
          Message.of("identity.account.field.username"),
          Values.text(64)
              .check(
                  USERNAME_SPELLING.asMatchPredicate(),
                  Message.of("identity.account.username-misspelled")),
          "The name to sign in with. Letter case does not matter.");
  public static final Field<String> EMAIL =
      Field.required(
          "email",
          Message.of("identity.account.field.email"),
          Values.email(),
          "Where mail for this account goes. Letter case does not matter.");
  public static final Field<String> PASSWORD =
      Field.required(
          "password",
          Message.of("identity.account.field.password"),
          GOOD_PASSWORD,
          "12 to 256 characters, all of which count.");
  public static final Field<String> NEW_PASSWORD =
      Field.required(
          "newPassword",
          Message.of("identity.account.field.newPassword"),
          GOOD_PASSWORD,
          PASSWORD.meaning());
  public static final Field<String> CURRENT_PASSWORD =
      Field.required(
          "currentPassword",
          Message.of("identity.account.field.currentPassword"),
          Values.password(MAX_PASSWORD),
          "The present password, which a change to the ways of signing in needs.");
  static final Field<Boolean> EMAIL_VERIFIED =
      Field.required(
          "emailVerified",
          Message.of("identity.account.field.emailVerified"),
          Values.flag(),
          "Whether the owner has followed a link that was mailed to the address.");
  static final Field<Boolean> ACTIVE =
      Field.required(
          "active",
          Message.of("identity.account.field.active"),
          Values.flag(),
          "Whether the account can sign in.");
  public static final Field<RoleName> ROLE =
      Field.required(
          "role",
          Message.of("identity.account.field.role"),
          Values.choice(RoleName.class),
          "staff or admin at a clinic, or operator of all clinics.");
  static final Field<List<Membership>> MEMBERSHIPS =
      Field.required(
          "memberships",
          Message.of("identity.account.field.memberships"),
          Values.rows(List.of(ROLE, ClinicField.CLINIC), Membership::toJson),
          "The account's roles, as far as the caller may know them.");
  static final Field<String> SEARCH =
      Field.optional(
          "q",
          Message.of("identity.account.field.q"),
          Values.text(200),
          "Part of a username, name or address.");

  private AccountFields() {}
}
