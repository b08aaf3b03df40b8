/** What the operator can set for this service. */
@NullMarked
package dev.frontdesk.identity.settings;

import org.jspecify.annotations.NullMarked;
