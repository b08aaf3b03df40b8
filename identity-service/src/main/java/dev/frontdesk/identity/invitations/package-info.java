/** Inviting staff by mail, so that no admin knows a password. */
@NullMarked
package dev.frontdesk.identity.invitations;

import org.jspecify.annotations.NullMarked;
