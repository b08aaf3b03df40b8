/** Mail that is written in the transaction which causes it, and sent afterwards. */
@NullMarked
package dev.frontdesk.identity.outbox;

import org.jspecify.annotations.NullMarked;
