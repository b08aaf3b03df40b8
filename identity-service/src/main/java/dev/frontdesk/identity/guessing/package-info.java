/** Slows down whoever guesses passwords, across all replicas. */
@NullMarked
package dev.frontdesk.identity.guessing;

import org.jspecify.annotations.NullMarked;
