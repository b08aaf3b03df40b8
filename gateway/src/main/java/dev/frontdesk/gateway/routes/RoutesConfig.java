package dev.frontdesk.gateway.routes;

import io.smallrye.config.ConfigMapping;

/** Where the route table is. */
@ConfigMapping(prefix = "frontdesk.routes")
interface RoutesConfig {
  /** A JSON file. */
  String file();
}
