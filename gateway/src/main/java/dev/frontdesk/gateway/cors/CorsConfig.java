package dev.frontdesk.gateway.cors;

import io.smallrye.config.ConfigMapping;
import java.util.List;
import java.util.Optional;

/** Which other sites' pages may call the API. */
@ConfigMapping(prefix = "frontdesk.cors")
interface CorsConfig {
  /** Origins such as {@code https://app.example.org}, or {@code *} for all. By default none. */
  Optional<List<String>> origins();
}
