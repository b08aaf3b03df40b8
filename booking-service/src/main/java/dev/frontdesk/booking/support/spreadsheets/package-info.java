/**
 * CSV as spreadsheets save and open it: encodings, separators, headers, dates and formulas. Plain
 * Java. No message here repeats a cell, because messages are stored where an erasure cannot find
 * them.
 */
@NullMarked
package dev.frontdesk.booking.support.spreadsheets;

import org.jspecify.annotations.NullMarked;
