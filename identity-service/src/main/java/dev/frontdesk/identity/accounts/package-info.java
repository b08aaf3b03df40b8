/** Accounts, their passwords and their roles. An account is never deleted, only deactivated. */
@NullMarked
package dev.frontdesk.identity.accounts;

import org.jspecify.annotations.NullMarked;
