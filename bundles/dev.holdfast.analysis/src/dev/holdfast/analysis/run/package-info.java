/** Finds the installed analyses and runs them; shared by the window and the command line. */
@NullMarked
package dev.holdfast.analysis.run;

import org.jspecify.annotations.NullMarked;
