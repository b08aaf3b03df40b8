/** The fictional clinic, entered through the public forms. */
@NullMarked
package dev.frontdesk.launcher.demo;

import org.jspecify.annotations.NullMarked;
