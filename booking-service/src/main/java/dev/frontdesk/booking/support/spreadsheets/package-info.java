/**
 * CSV files and workbooks as people save them: encodings, separators, sheets, headers, dates and
 * formulas. Plain Java. No message here repeats a cell below the header, because messages are
 * stored where an erasure cannot find them.
 */
@NullMarked
package dev.frontdesk.booking.support.spreadsheets;

import org.jspecify.annotations.NullMarked;
