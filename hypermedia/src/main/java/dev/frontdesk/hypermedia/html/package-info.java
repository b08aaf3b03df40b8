/** Any document as a page with working forms, from Qute templates that escape every value. */
@NullMarked
package dev.frontdesk.hypermedia.html;

import org.jspecify.annotations.NullMarked;
