/**
 * What the gateway knows of the services: their indexes, their descriptions, and whether they
 * answer.
 */
@NullMarked
package dev.frontdesk.gateway.services;

import org.jspecify.annotations.NullMarked;
