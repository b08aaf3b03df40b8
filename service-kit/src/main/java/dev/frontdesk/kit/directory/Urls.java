package dev.frontdesk.kit.directory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontdesk.hypermedia.Problems;
import dev.frontdesk.hypermedia.messages.Messages;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;

/**
 * Builds absolute URLs from the configured public URL and the directory, and never from a request's
 * headers.
 *
 * @param ownPlaces this service's paths, by name
 */
public record Urls(
    String origin, String service, Map<String, String> ownPlaces, Directory directory) {

  public String home() {
    return origin + "/";
  }

  /** The same places on the gateway's own origin, which is where a browser's cookies are. */
  public Urls onGateway() {
    Map<String, Directory.Mount> mounts = new HashMap<>();
    directory
        .mounts()
        .forEach(
            (name, mount) ->
                mounts.put(name, new Directory.Mount(mount.path(), origin + mount.path())));
    return new Urls(origin, service, ownPlaces, new Directory(mounts, directory.places()));
  }

  public String problem(String code) {
    return origin + FixedPaths.PROBLEMS + code;
  }

  /** The URL of one of this service's own paths. */
  public String local(String path) {
    return of(service, path)
        .orElseThrow(
            () ->
                Problems.SERVICE_UNAVAILABLE.because(
                    Messages.get("kit.urls.no-directory-yet", service)));
  }

  public String local(String path, UUID id) {
    return local(fill(path, id));
  }

  /** The URL of a named place in any service, unless the gateway has never reached that service. */
  public Optional<String> place(String name) {
    String own = ownPlaces.get(name);
    if (own != null) {
      return of(service, own);
    }
    return Optional.ofNullable(directory.places().get(name))
        .flatMap(place -> of(place.service(), place.path()));
  }

  public Optional<String> place(String name, UUID id) {
    return place(name).map(url -> fill(url, id));
  }

  /** The URL of a path of any service. */
  public Optional<String> of(String owner, String path) {
    if (FixedPaths.contains(path)) {
      return Optional.of(origin + path);
    }
    return Optional.ofNullable(directory.mounts().get(owner)).map(mount -> mount.url() + path);
  }

  public static String fill(String path, UUID id) {
    return path.replace("{id}", id.toString());
  }

  /** Adds the parameters to a URL, after those that it has. */
  public static String withQuery(String url, Map<String, String> parameters) {
    StringJoiner query =
        new StringJoiner("&", url + (url.contains("?") ? "&" : "?"), "").setEmptyValue(url);
    parameters.forEach(
        (name, value) ->
            query.add(name + "=" + URLEncoder.encode(value, UTF_8).replace("+", "%20")));
    return query.toString();
  }
}
