package dev.frontdesk.kit.store;

import dev.frontdesk.kit.resource.Identified;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which rows a list holds, and their order: by id, which is the order of creation, or by a time and
 * then id. The row's alias is {@code e}.
 */
public final class ListQuery<T extends Identified> {
  private final Class<T> entity;
  private final StringJoiner conditions = new StringJoiner(" and ").add("1 = 1");
  private final Map<String, Object> parameters = new HashMap<>();
  private final Map<String, Object> rankParameters = new HashMap<>();
  private @Nullable String rankOrder;
  private @Nullable String timeAttribute;
  private boolean newestFirst;
  private Function<T, Instant> time = row -> Instant.EPOCH;

  private ListQuery(Class<T> entity) {
    this.entity = entity;
  }

  public static <T extends Identified> ListQuery<T> of(Class<T> entity) {
    return new ListQuery<>(entity);
  }

  /**
   * A condition that a text holds the next value. Unlike lower(), the migrations' fold_case() does
   * not depend on the database's locale.
   */
  public static String containsInAnyCase(String path) {
    return "locate(cast(fold_case(cast(? as String)) as String), cast(fold_case("
        + path
        + ") as String)) > 0";
  }

  /** Adds an HQL condition, in which each {@code ?} takes the next value. */
  public ListQuery<T> where(String condition, Object... values) {
    conditions.add("(" + named(condition, "p", parameters, values) + ")");
    return this;
  }

  /**
   * Orders by an HQL expression that no cursor can follow, so pages go by number. An export keeps
   * the usual order.
   */
  public ListQuery<T> rankedBy(String order, Object... values) {
    rankOrder = named(order, "r", rankParameters, values);
    return this;
  }

  boolean isRanked() {
    return rankOrder != null;
  }

  /** The rows of a numbered page. */
  List<T> rows(Repositories repositories, int skip, int limit) {
    if (rankOrder == null) {
      return rows(repositories, Cursor.START, skip, limit);
    }
    Map<String, Object> values = new HashMap<>(parameters);
    values.putAll(rankParameters);
    return repositories
        .of(entity)
        .find(from() + " order by " + rankOrder + ", e.id", values)
        .range(skip, skip + limit - 1)
        .list();
  }

  /** Orders by a time, which must be stored in whole milliseconds. */
  public ListQuery<T> orderedBy(String attribute, Function<T, Instant> getter) {
    timeAttribute = "e." + attribute;
    time = getter;
    return this;
  }

  /** Turns the order round. */
  public ListQuery<T> newestFirst() {
    newestFirst = true;
    return this;
  }

  /** The rows that follow a row, for reading a whole list in pieces. */
  public List<T> after(Repositories repositories, @Nullable T last, int limit) {
    return rows(
        repositories, last == null ? Cursor.START : new Cursor(true, position(last)), 0, limit);
  }

  Cursor.Position position(T row) {
    return new Cursor.Position(time.apply(row), row.id());
  }

  /** The rows beyond the cursor, nearest first. */
  List<T> rows(Repositories repositories, Cursor cursor, int skip, int limit) {
    boolean rising = cursor.forward() != newestFirst;
    String direction = rising ? " asc" : " desc";
    String beyond = rising ? " > " : " < ";
    Cursor.Position from = cursor.position();
    String keyset =
        timeAttribute == null
            ? " and e.id" + beyond + ":id"
            : " and (" + timeAttribute + ", e.id)" + beyond + "(:time, :id)";
    String order =
        " order by "
            + (timeAttribute == null ? "" : timeAttribute + direction + ", ")
            + "e.id"
            + direction;
    Map<String, Object> values = new HashMap<>(parameters);
    if (from != null) {
      values.put("id", from.id());
      if (timeAttribute != null) {
        values.put("time", from.time());
      }
    }
    return repositories
        .of(entity)
        .find(from() + (from == null ? "" : keyset) + order, values)
        .range(skip, skip + limit - 1)
        .list();
  }

  long count(Repositories repositories) {
    return repositories.of(entity).count(from(), parameters);
  }

  private String from() {
    return "from " + entity.getSimpleName() + " e where " + conditions;
  }

  private static String named(
      String hql, String prefix, Map<String, Object> names, Object... values) {
    String named = hql;
    for (Object value : values) {
      String name = prefix + names.size();
      names.put(name, value);
      named = named.replaceFirst("\\?", ":" + name);
    }
    return named;
  }
}
