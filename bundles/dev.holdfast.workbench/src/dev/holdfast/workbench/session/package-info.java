/** An open model: its file, its background checks, its results and its selection. */
@NullMarked
package dev.holdfast.workbench.session;

import org.jspecify.annotations.NullMarked;
