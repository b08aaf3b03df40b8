package dev.frontdesk.gateway.routes;

import java.net.URI;

/**
 * One process, or one balancer, of a service.
 *
 * @param variant a caller stays with the upstreams of one variant
 * @param weight its share of the traffic; zero takes it out of use
 */
public record Upstream(URI url, String variant, int weight) {}
