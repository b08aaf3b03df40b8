/**
 * Resources, described once. One description presents a resource, offers and guards its forms, and
 * feeds the vocabulary and OpenAPI.
 */
@NullMarked
package dev.frontdesk.kit.resource;

import org.jspecify.annotations.NullMarked;
