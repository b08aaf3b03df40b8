/**
 * What any page is made of: who is looking, and documents and forms put into people's words. Views
 * are maps, so that templates need no reflection.
 */
@NullMarked
package dev.frontdesk.gateway.views;

import org.jspecify.annotations.NullMarked;
