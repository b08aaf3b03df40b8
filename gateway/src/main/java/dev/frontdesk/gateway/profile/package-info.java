/**
 * The API's description of itself, merged from what each service generates: the vocabulary, a page
 * for each problem, and OpenAPI.
 */
@NullMarked
package dev.frontdesk.gateway.profile;

import org.jspecify.annotations.NullMarked;
