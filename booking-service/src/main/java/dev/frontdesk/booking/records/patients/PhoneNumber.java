package dev.frontdesk.booking.records.patients;

import static java.util.Objects.requireNonNullElse;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import com.google.i18n.phonenumbers.Phonenumber;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A phone number, or the part of one, as somebody typed it.
 *
 * @param country how to read a number without a country code
 */
public record PhoneNumber(String text, @Nullable String country) {
  /** Fewer would match too many people to be of use. */
  private static final int FEWEST_DIGITS = 4;

  /** Numbers that share fewer digits than this are not the same one. */
  private static final int SHORTEST_NUMBER = 6;

  private static final Set<PhoneNumberUtil.PhoneNumberType> TAKE_NO_TEXTS =
      Set.of(
          PhoneNumberUtil.PhoneNumberType.FIXED_LINE, PhoneNumberUtil.PhoneNumberType.PREMIUM_RATE);

  /** The runs of digits that a stored number may hold if it is this one, in any spelling. */
  Set<String> digitRuns() {
    Set<String> runs = new TreeSet<>();
    runs.add(digits());
    parsed()
        .ifPresent(
            number -> {
              PhoneNumberUtil phones = PhoneNumberUtil.getInstance();
              runs.add(phones.getNationalSignificantNumber(number));
              // Some countries put other digits into a number that is dialled from within.
              runs.add(
                  PhoneNumberUtil.normalizeDigitsOnly(
                      phones.format(
                          number.clearExtension(), PhoneNumberUtil.PhoneNumberFormat.NATIONAL)));
            });
    runs.removeIf(run -> run.length() < FEWEST_DIGITS);
    return runs.stream()
        .filter(run -> runs.stream().noneMatch(other -> !other.equals(run) && run.contains(other)))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Whether a stored text is this whole number, or holds it among several. */
  public boolean isIn(String stored) {
    return Stream.concat(Stream.of(stored), Stream.of(stored.split("[,;]| / | or ", -1)))
        .anyMatch(each -> isSameAs(new PhoneNumber(each, country)));
  }

  /** Nothing for several numbers, a part of one, a landline, or one that charges its caller. */
  Optional<TextNumber> forTexts() {
    PhoneNumberUtil phones = PhoneNumberUtil.getInstance();
    return parsed()
        .filter(
            number ->
                phones.isPossibleNumberWithReason(number)
                        == PhoneNumberUtil.ValidationResult.IS_POSSIBLE
                    && !TAKE_NO_TEXTS.contains(phones.getNumberType(number)))
        .map(
            number ->
                new TextNumber(
                    phones.format(number, PhoneNumberUtil.PhoneNumberFormat.E164),
                    // Countries share some codes, and a range that is newer than the library is in
                    // none.
                    requireNonNullElse(
                        phones.getRegionCodeForNumber(number),
                        phones.getRegionCodeForCountryCode(number.getCountryCode()))));
  }

  private boolean isSameAs(PhoneNumber other) {
    Optional<Phonenumber.PhoneNumber> one = parsed();
    Optional<Phonenumber.PhoneNumber> another = other.parsed();
    if (one.isPresent() && another.isPresent()) {
      return one.get().getCountryCode() == another.get().getCountryCode()
          && one.get().getNationalNumber() == another.get().getNationalNumber();
    }
    String mine = one.map(PhoneNumber::national).orElseGet(this::digits);
    String theirs = another.map(PhoneNumber::national).orElseGet(other::digits);
    return mine.equals(theirs)
        || (Math.min(mine.length(), theirs.length()) >= SHORTEST_NUMBER
            && (mine.endsWith(theirs) || theirs.endsWith(mine)));
  }

  private static String national(Phonenumber.PhoneNumber number) {
    return Long.toString(number.getNationalNumber());
  }

  /** Without the zeros that are dialled before an area code or a country code. */
  private String digits() {
    return PhoneNumberUtil.normalizeDigitsOnly(text).replaceFirst("^0{1,2}", "");
  }

  private Optional<Phonenumber.PhoneNumber> parsed() {
    try {
      return Optional.of(
          PhoneNumberUtil.getInstance()
              .parse(
                  country == null ? text.replaceFirst("^00", "+") : text,
                  requireNonNullElse(country, "ZZ")));
    } catch (NumberParseException notANumber) {
      return Optional.empty();
    }
  }
}
