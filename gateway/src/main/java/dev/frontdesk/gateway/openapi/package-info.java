/**
 * The OpenAPI document, which quarkus-smallrye-openapi serves. A model reader supplies the
 * gateway's catalog when the gateway is built, and a filter adds the running services' catalogs to
 * each answer.
 */
@NullMarked
package dev.frontdesk.gateway.openapi;

import org.jspecify.annotations.NullMarked;
