/** Text split into rows and cells, as people save and type tables. */
@NullMarked
package dev.holdfast.analysis.sheet;

import org.jspecify.annotations.NullMarked;
