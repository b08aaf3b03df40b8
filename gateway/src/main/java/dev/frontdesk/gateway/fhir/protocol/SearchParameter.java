package dev.frontdesk.gateway.fhir.protocol;

import java.util.List;

/**
 * One parameter that a search takes.
 *
 * @param values all that it takes, where they are fixed
 */
public record SearchParameter(String name, Kind kind, String meaning, List<String> values) {

  public static final SearchParameter ID = token("_id", "One or more ids.");

  /** FHIR's types of search parameter. */
  public enum Kind {
    STRING,
    TOKEN,
    REFERENCE,
    DATE
  }

  public static SearchParameter string(String name, String meaning) {
    return new SearchParameter(name, Kind.STRING, meaning, List.of());
  }

  public static SearchParameter token(String name, String meaning, String... values) {
    return new SearchParameter(name, Kind.TOKEN, meaning, List.of(values));
  }

  public static SearchParameter reference(String name, String meaning) {
    return new SearchParameter(name, Kind.REFERENCE, meaning, List.of());
  }

  public static SearchParameter date(String name, String meaning) {
    return new SearchParameter(name, Kind.DATE, meaning, List.of());
  }

  /** Takes {@code _sort} for the one order that the results have anyway. */
  public static SearchParameter sortedBy(String name) {
    return new SearchParameter("_sort", Kind.STRING, "Only " + name + ".", List.of(name));
  }
}
