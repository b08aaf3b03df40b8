/** Clinics' OpenID Connect providers, and who each account is there. */
@NullMarked
package dev.frontdesk.identity.providers;

import org.jspecify.annotations.NullMarked;
