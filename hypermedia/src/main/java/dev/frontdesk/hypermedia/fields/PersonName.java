package dev.frontdesk.hypermedia.fields;

import dev.frontdesk.hypermedia.messages.Message;
import dev.frontdesk.hypermedia.messages.Messages;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A person's name, whole and in two parts. One given whole is kept exactly; its parts are only a
 * guess: "Last, First" is split at its comma, and any other name at its last space.
 */
public record PersonName(String name, String firstName, String lastName) {
  private static final int MAX_LENGTH = 200;
  private static final Pattern LAST_NAME_FIRST = Pattern.compile("([^,]+),\\s*([^,\\s].*)");

  /** What follows a comma in "Jane Doe, MD" and "John Doe, Jr.". */
  private static final Pattern SUFFIX =
      Pattern.compile(
          "(?:(?i:jr|sr|jun\\.|sen\\.|esq|ph\\.?d|m\\.?d|d\\.?d\\.?s)|I[IV]|III|DO|DMD|GP|RN|NP|PA|PT|MBBS)\\.?(?:,.*)?");

  public static final Field<String> NAME =
      Field.optional(
          "name",
          Message.of("hypermedia.person-name.field.name"),
          Values.text(MAX_LENGTH),
          "The whole name. Give this, or firstName and lastName.");
  public static final Field<String> FIRST_NAME =
      Field.optional(
          "firstName",
          Message.of("hypermedia.person-name.field.firstName"),
          Values.text(MAX_LENGTH),
          "The given names.");
  public static final Field<String> LAST_NAME =
      Field.optional(
          "lastName",
          Message.of("hypermedia.person-name.field.lastName"),
          Values.text(MAX_LENGTH),
          "The family name.");

  public static PersonName whole(String name) {
    Matcher inverted = LAST_NAME_FIRST.matcher(name);
    boolean hasComma = inverted.matches();
    if (hasComma && !SUFFIX.matcher(inverted.group(2)).matches()) {
      return new PersonName(name, inverted.group(2), inverted.group(1).strip());
    }
    String words = hasComma ? inverted.group(1).strip() : name;
    int space = words.lastIndexOf(' ');
    return space < 0
        ? new PersonName(name, words, "")
        : new PersonName(name, words.substring(0, space).strip(), words.substring(space + 1));
  }

  public static PersonName ofParts(String firstName, String lastName) {
    return new PersonName((firstName + " " + lastName).strip(), firstName, lastName);
  }

  /** The name of a new person. */
  public static PersonName from(Submission form) {
    PersonName parts = parts(form);
    Optional<String> whole = form.find(NAME);
    if (whole.isEmpty()) {
      return checked(parts, form);
    }
    return parts.name.isEmpty()
        ? whole(whole.get())
        : new PersonName(whole.get(), parts.firstName, parts.lastName);
  }

  /** This name after an update. The spelling that changed wins, and the parts if both did. */
  public PersonName updatedBy(Submission form) {
    PersonName parts = parts(form);
    boolean partsChanged = !parts.firstName.equals(firstName) || !parts.lastName.equals(lastName);
    if (partsChanged && !parts.name.isEmpty()) {
      return checked(parts, form);
    }
    String whole = form.get(NAME);
    return whole.equals(name) ? this : whole(whole);
  }

  private static PersonName parts(Submission form) {
    return ofParts(form.find(FIRST_NAME).orElse(""), form.find(LAST_NAME).orElse(""));
  }

  private static PersonName checked(PersonName parts, Submission form) {
    if (parts.name.isEmpty()) {
      throw form.refuse(NAME, Messages.get("hypermedia.person-name.missing"));
    }
    if (parts.name.codePointCount(0, parts.name.length()) > MAX_LENGTH) {
      throw form.refuse(LAST_NAME, Messages.get("hypermedia.person-name.too-long", MAX_LENGTH));
    }
    return parts;
  }
}
