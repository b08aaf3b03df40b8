/**
 * A service's description of itself, generated from its catalog: the index, the vocabulary and
 * OpenAPI.
 */
@NullMarked
package dev.frontdesk.kit.describe;

import org.jspecify.annotations.NullMarked;
