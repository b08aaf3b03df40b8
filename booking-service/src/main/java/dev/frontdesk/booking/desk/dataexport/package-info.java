/** All that a clinic holds on one person, as one file. */
@NullMarked
package dev.frontdesk.booking.desk.dataexport;

import org.jspecify.annotations.NullMarked;
