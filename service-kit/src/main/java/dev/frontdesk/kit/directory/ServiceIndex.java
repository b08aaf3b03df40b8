package dev.frontdesk.kit.directory;

import dev.frontdesk.hypermedia.messages.Language;
import dev.frontdesk.kit.caller.Audience;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one service tells the gateway about itself. All paths are the service's own.
 *
 * @param places the paths that other services may link to, by name
 * @param fixedPaths the paths that it serves at the root of the public URL
 */
@RegisterForReflection
public record ServiceIndex(
    String service,
    List<RootRelation> relations,
    Map<String, String> places,
    List<String> fixedPaths) {
  public static final String PATH = "/_index";

  /** Where a service gives its part of the vocabulary and of the OpenAPI document. */
  public static final String DESCRIPTION_PATH = "/_description";

  /**
   * One link of the root document.
   *
   * @param titles the title by language; absent from a service of release 0.1
   */
  @RegisterForReflection
  public record RootRelation(
      String name,
      String title,
      String meaning,
      @Nullable String type,
      String path,
      Audience audience,
      @Nullable Map<String, String> titles) {
    /** The title in the current language. */
    public String spokenTitle() {
      return titles == null ? title : titles.getOrDefault(Language.current().code(), title);
    }
  }

  /**
   * Whether the path is one of the fixed ones. Only the last segment of those can be a variable.
   */
  public boolean hasFixed(String path) {
    return fixedPaths.contains(path)
        || fixedPaths.contains(path.substring(0, path.lastIndexOf('/') + 1) + "{id}");
  }
}
