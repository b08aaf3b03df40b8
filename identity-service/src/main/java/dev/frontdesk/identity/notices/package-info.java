/** The answers to forms that have no resource to show. */
@NullMarked
package dev.frontdesk.identity.notices;

import org.jspecify.annotations.NullMarked;
