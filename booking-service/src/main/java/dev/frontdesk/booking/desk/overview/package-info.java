/** The diary of all doctors for a day or a week, in one document. */
@NullMarked
package dev.frontdesk.booking.desk.overview;

import org.jspecify.annotations.NullMarked;
