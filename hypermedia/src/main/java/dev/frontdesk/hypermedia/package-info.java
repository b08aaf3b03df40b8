/** The representation model: documents, links, forms and problems, free of any media type. */
@NullMarked
package dev.frontdesk.hypermedia;

import org.jspecify.annotations.NullMarked;
