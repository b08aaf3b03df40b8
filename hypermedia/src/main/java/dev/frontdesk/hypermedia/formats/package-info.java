/** The media types that are served and read, and how a request picks one. */
@NullMarked
package dev.frontdesk.hypermedia.formats;

import org.jspecify.annotations.NullMarked;
