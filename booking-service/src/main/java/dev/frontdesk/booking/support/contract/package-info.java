/** Names that several of this service's features share: paths, refusals and settings. */
@NullMarked
package dev.frontdesk.booking.support.contract;

import org.jspecify.annotations.NullMarked;
