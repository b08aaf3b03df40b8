package dev.frontdesk.gateway.views;

/**
 * What pages add to the API's forms and queries. The names start with an underscore, which no field
 * of the API does.
 */
public final class PageFields {
  /** The session's proof that the form is from one of its own pages. */
  public static final String TOKEN = "_token";

  /** The page that held the form, which is shown again if the form is refused. */
  public static final String PAGE = "_page";

  public static final String FORM = "_form";
  public static final String TARGET = "_target";

  /**
   * Where to go after the form, if not to its result. {@link #STAY} returns to the same page.
   * {@link #PATIENT} also adds the new patient's id to that page's query.
   */
  public static final String THEN = "_then";

  public static final String STAY = "stay";
  public static final String PATIENT = "patient";

  /** In a page's query: the page to return to once its form has succeeded. */
  public static final String BACK = "_back";

  /** The name for which staff have seen the similar records, and still want a new one. */
  public static final String CONFIRMED = "_confirmed";

  /** In the day's query: the id of the visit that a free cell is being chosen for. */
  public static final String MOVE = "_move";

  /**
   * Prefixes the value that a checkbox stands for when it is not ticked, since browsers send
   * nothing then.
   */
  public static final String UNTICKED = "_unticked.";

  /** Prefixes a fingerprint of the value that an edit began with. */
  public static final String WAS = "_was.";

  /** Prefixes the time of day that goes with a date. */
  public static final String TIME = "_time.";

  /**
   * Asks for another way to show the same document: {@code day}, {@code rooms}, {@code walk-in},
   * {@code found}, {@code embed}, {@code sign-in}, {@code code} or {@code json}.
   */
  public static final String VIEW = "_view";

  /** In the query of a booking: ask who it is for, even if the account has no dependants yet. */
  public static final String FOR_ANOTHER = "_another";

  /** In the query of a booking or a move: its time is taken, and staff mean to squeeze it in. */
  public static final String SQUEEZE = "_squeeze";

  /** In a form that previews a series: show the step again with these values, and not the dates. */
  public static final String CHANGE = "_change";

  /** In the form that books a series: how many dates the page showed as free. */
  public static final String SHOWN_FREE = "_shownFree";

  /** In a series' query: the id of the visit from which its forms start. */
  public static final String FROM_VISIT = "_from";

  /** Chooses the language of the pages, over what the browser asks for. */
  public static final String LANGUAGE = "_language";

  /** Names a form that should be unfolded. */
  public static final String OPEN = "_open";

  private PageFields() {}
}
