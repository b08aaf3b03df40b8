/** OAuth clients: those that clinics register, and those that are built in. */
@NullMarked
package dev.frontdesk.identity.clients;

import org.jspecify.annotations.NullMarked;
