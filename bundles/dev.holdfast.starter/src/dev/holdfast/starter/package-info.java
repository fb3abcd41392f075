/** Starts the command line on a plain class path: starting OSGi would double the time of a short command. */
@NullMarked
package dev.holdfast.starter;

import org.jspecify.annotations.NullMarked;
