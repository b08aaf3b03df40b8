/** Copies of what patients were mailed and texted, for the file of a person's data. */
@NullMarked
package dev.frontdesk.booking.records.messages;

import org.jspecify.annotations.NullMarked;
