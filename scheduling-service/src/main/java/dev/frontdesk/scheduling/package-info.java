/** The scheduling service: clinics, doctors, and when each doctor works. */
@NullMarked
package dev.frontdesk.scheduling;

import org.jspecify.annotations.NullMarked;
