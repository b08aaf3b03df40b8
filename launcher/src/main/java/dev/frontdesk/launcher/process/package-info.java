/** Child processes, and the private files and free ports that they are given. */
@NullMarked
package dev.frontdesk.launcher.process;

import org.jspecify.annotations.NullMarked;
