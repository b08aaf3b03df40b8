/** What this service needs to know about clinics, which belong to scheduling. */
@NullMarked
package dev.frontdesk.identity.clinics;

import org.jspecify.annotations.NullMarked;
