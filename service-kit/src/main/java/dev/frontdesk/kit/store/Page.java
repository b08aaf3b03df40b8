package dev.frontdesk.kit.store;

import dev.frontdesk.kit.resource.CollectionType;
import dev.frontdesk.kit.resource.Identified;
import dev.frontdesk.kit.resource.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One page of a list.
 *
 * @param turns the query parameters that lead to the neighbouring pages
 * @param total known only when pages are counted
 */
record Page<T>(List<T> rows, Map<Relation, Map<String, String>> turns, @Nullable Long total) {

  static <T extends Identified> Page<T> at(
      Cursor cursor, int limit, ListQuery<T> selection, Repositories repositories) {
    List<T> found = selection.rows(repositories, cursor, 0, limit + 1);
    boolean more = found.size() > limit;
    List<T> rows = new ArrayList<>(found.subList(0, Math.min(limit, found.size())));
    if (!cursor.forward()) {
      Collections.reverse(rows);
    }
    boolean cameFromSomewhere = cursor.position() != null;
    Map<Relation, Map<String, String>> turns = new LinkedHashMap<>();
    turns.put(CollectionType.FIRST, Map.of());
    if (!rows.isEmpty() && (cursor.forward() ? cameFromSomewhere : more)) {
      turns.put(CollectionType.PREV, to(new Cursor(false, selection.position(rows.get(0)))));
    }
    if (!rows.isEmpty() && (cursor.forward() ? more : cameFromSomewhere)) {
      turns.put(Relation.NEXT, to(new Cursor(true, selection.position(rows.get(rows.size() - 1)))));
    }
    turns.put(CollectionType.LAST, to(Cursor.END));
    return new Page<>(rows, turns, null);
  }

  static <T extends Identified> Page<T> numbered(
      int number, int limit, ListQuery<T> selection, Repositories repositories) {
    long total = selection.count(repositories);
    long last = Math.max(1, pages(total, limit));
    Map<Relation, Map<String, String>> turns = new LinkedHashMap<>();
    turns.put(CollectionType.FIRST, to(1));
    if (number > 1) {
      turns.put(CollectionType.PREV, to(Math.min(number - 1L, last)));
    }
    if (number < last) {
      turns.put(Relation.NEXT, to(number + 1L));
    }
    turns.put(CollectionType.LAST, to(last));
    return new Page<>(selection.rows(repositories, (number - 1) * limit, limit), turns, total);
  }

  static long pages(long total, int limit) {
    return (total + limit - 1) / limit;
  }

  private static Map<String, String> to(Cursor cursor) {
    return Map.of(CollectionType.CURSOR.name(), cursor.encode());
  }

  private static Map<String, String> to(long number) {
    return Map.of(CollectionType.PAGE.name(), Long.toString(number));
  }
}
