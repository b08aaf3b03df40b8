/**
 * Moving bodies in and answers out within bounded memory, and without a thread that waits for the
 * other side.
 */
@NullMarked
package dev.frontdesk.kit.transfer;

import org.jspecify.annotations.NullMarked;
