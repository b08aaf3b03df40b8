package dev.frontdesk.gateway.fhir.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a search.
 *
 * @param next the cursor of the page after it, if there may be one
 * @param applied the search that was run, where the server has narrowed the one that was asked for
 */
public record Matches(
    List<ObjectNode> found,
    List<ObjectNode> included,
    @Nullable String next,
    @Nullable Search applied) {

  public static final Matches NONE = new Matches(List.of(), null);

  public Matches(List<ObjectNode> found, @Nullable String next) {
    this(found, List.of(), next, null);
  }
}
