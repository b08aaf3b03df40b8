/**
 * Fields, described once. The one description offers a field in a form, reads and checks its value,
 * writes it in a document, and gives its schema.
 */
@NullMarked
package dev.frontdesk.hypermedia.fields;

import org.jspecify.annotations.NullMarked;
