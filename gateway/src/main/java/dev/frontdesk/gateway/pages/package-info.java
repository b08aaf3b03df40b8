/**
 * The pages for people. Any document gets the general page, and some kinds get one of their own.
 */
@NullMarked
package dev.frontdesk.gateway.pages;

import org.jspecify.annotations.NullMarked;
