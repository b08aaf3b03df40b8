/** Lets pages of the origins that the operator names call the API. */
@NullMarked
package dev.frontdesk.gateway.cors;

import org.jspecify.annotations.NullMarked;
