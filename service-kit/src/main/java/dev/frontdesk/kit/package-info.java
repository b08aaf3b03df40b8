/** What every service needs from its surroundings: settings, the time, and a way to stop. */
@NullMarked
package dev.frontdesk.kit;

import org.jspecify.annotations.NullMarked;
