/** A clinic with its rules, its visit types and the times when it or a doctor is away. */
@NullMarked
package dev.frontdesk.scheduling.clinics;

import org.jspecify.annotations.NullMarked;
