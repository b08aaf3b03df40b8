package dev.frontdesk.kit.peers;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.frontdesk.kit.KitConfig;
import dev.frontdesk.kit.directory.Directory;
import dev.frontdesk.kit.directory.Urls;
import dev.frontdesk.kit.resource.Catalog;
import dev.frontdesk.kit.seal.Seal;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/**
 * Caches the directory that the gateway last sent. A request is answered with the directory that
 * came with it, so its links work on the gateway replica that sent it.
 */
@Singleton
public final class DirectoryCache {
  private static final int REMEMBERED = 16;

  private final KitConfig config;
  private final Catalog catalog;
  private final Seal seal;
  private final Cache<String, Directory> verified =
      Caffeine.newBuilder().maximumSize(REMEMBERED).build();
  private volatile Directory latest = Directory.EMPTY;

  DirectoryCache(KitConfig config, Catalog catalog) {
    this.config = config;
    this.catalog = catalog;
    this.seal = new Seal(config.directoryKey(), "directory");
  }

  /** Makes this the latest directory, and gives the header that carries it to the services. */
  public String publish(Directory directory) {
    latest = directory;
    return seal.sign(directory.toJson());
  }

  /** The URLs for a request. A header that the gateway did not sign counts as none. */
  public Urls urls(@Nullable String header) {
    if (header == null) {
      return urls();
    }
    Directory directory = verified.getIfPresent(header);
    if (directory == null) {
      directory = seal.verify(header).map(Directory::fromJson).orElse(null);
      if (directory == null) {
        return urls();
      }
      verified.put(header, directory);
    }
    latest = directory;
    return urls(directory);
  }

  /** The URLs for work that no request started, such as mail that a person will open. */
  public Urls urls() {
    return urls(latest).onGateway();
  }

  public Directory latest() {
    return latest;
  }

  private Urls urls(Directory directory) {
    return new Urls(config.origin(), catalog.service(), catalog.places(), directory);
  }
}
