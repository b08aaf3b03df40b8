/** The clients that a person has allowed to act for them. */
@NullMarked
package dev.frontdesk.identity.grants;

import org.jspecify.annotations.NullMarked;
