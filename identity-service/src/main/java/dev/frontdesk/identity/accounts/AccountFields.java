package dev.frontdesk.identity.accounts;

import dev.frontdesk.hypermedia.fields.Field;
import dev.frontdesk.hypermedia.fields.ValueType;
import dev.frontdesk.hypermedia.fields.Values;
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
              "Give at least " + MIN_PASSWORD + " characters.");

  public static final Field<String> USERNAME =
      Field.required(
          "username",
          "Username",
          Values.text(64)
              .check(
                  USERNAME_SPELLING.asMatchPredicate(),
                  "Use the letters a to z, digits and . _ + -, and start with a letter or a"
                      + " digit."),
          "The name to sign in with. Letter case does not matter.");
  public static final Field<String> EMAIL =
      Field.required(
          "email",
          "E-mail address",
          Values.email(),
          "Where mail for this account goes. Letter case does not matter.");
  public static final Field<String> PASSWORD =
      Field.required(
          "password", "Password", GOOD_PASSWORD, "12 to 256 characters, all of which count.");
  public static final Field<String> NEW_PASSWORD =
      Field.required("newPassword", "New password", GOOD_PASSWORD, PASSWORD.meaning());
  static final Field<String> CURRENT_PASSWORD =
      Field.required(
          "currentPassword",
          "Present password",
          Values.password(MAX_PASSWORD),
          "The present password, which a new address or password needs.");
  static final Field<Boolean> EMAIL_VERIFIED =
      Field.required(
          "emailVerified",
          "Address verified",
          Values.flag(),
          "Whether the owner has followed a link that was mailed to the address.");
  static final Field<Boolean> ACTIVE =
      Field.required("active", "Active", Values.flag(), "Whether the account can sign in.");
  static final Field<RoleName> ROLE =
      Field.required(
          "role",
          "Role",
          Values.choice(RoleName.class),
          "staff or admin at a clinic, or operator of all clinics.");
  static final Field<List<Membership>> MEMBERSHIPS =
      Field.required(
          "memberships",
          "Roles",
          Values.rows(List.of(ROLE, ClinicField.CLINIC), Membership::toJson),
          "The account's roles, as far as the caller may know them.");
  static final Field<String> SEARCH =
      Field.optional("q", "Search", Values.text(200), "Part of a username, name or address.");

  private AccountFields() {}
}
