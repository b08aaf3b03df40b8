/**
 * JSON:API 1.0. What its schema has no place for, such as forms and templates, goes in {@code
 * meta}.
 */
@NullMarked
package dev.frontdesk.hypermedia.jsonapi;

import org.jspecify.annotations.NullMarked;
