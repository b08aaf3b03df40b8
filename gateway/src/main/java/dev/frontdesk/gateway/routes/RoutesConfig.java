package dev.frontdesk.gateway.routes;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** Where the route table is, and the defaults for what it leaves out. */
@ConfigMapping(prefix = "frontdesk.routes")
interface RoutesConfig {
  /** A JSON file. */
  String file();

  /** Requests for each caller and minute; zero is off. */
  @WithDefault("600")
  int rateLimit();

  /** How often all mounts change; zero is never. */
  @WithDefault("0")
  int shuffleSeconds();
}
