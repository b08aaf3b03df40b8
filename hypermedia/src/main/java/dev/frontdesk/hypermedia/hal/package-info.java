/** HAL and HAL-FORMS, with RFC 9457 problems: written for clients, and read back by them. */
@NullMarked
package dev.frontdesk.hypermedia.hal;

import org.jspecify.annotations.NullMarked;
