/** Zone rules as data, so that services agree on them whatever their JDKs know. */
@NullMarked
package dev.frontdesk.kit.zones;

import org.jspecify.annotations.NullMarked;
