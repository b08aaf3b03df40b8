/**
 * The client's commands. Results go to standard output; questions and errors go to standard error.
 */
@NullMarked
package dev.frontdesk.client.cli;

import org.jspecify.annotations.NullMarked;
