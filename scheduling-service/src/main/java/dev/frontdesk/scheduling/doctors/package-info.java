/** Doctors and their schedules. */
@NullMarked
package dev.frontdesk.scheduling.doctors;

import org.jspecify.annotations.NullMarked;
