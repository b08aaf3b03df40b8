/**
 * What the rows of both kinds of file share: how they are checked, and how their outcomes are
 * reported.
 */
@NullMarked
package dev.frontdesk.booking.channels.imports.rows;

import org.jspecify.annotations.NullMarked;
