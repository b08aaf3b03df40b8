/**
 * Sends mail by SMTP, or writes it to a folder. Queueing and retries are the sending service's job.
 */
@NullMarked
package dev.frontdesk.mail;

import org.jspecify.annotations.NullMarked;
