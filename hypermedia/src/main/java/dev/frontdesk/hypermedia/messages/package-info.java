/**
 * Text for people, looked up by key. Each module keeps its own in {@code
 * messages/MODULE.properties}. Descriptions for developers are not here: they stay in English,
 * beside what they describe.
 */
@NullMarked
package dev.frontdesk.hypermedia.messages;

import org.jspecify.annotations.NullMarked;
