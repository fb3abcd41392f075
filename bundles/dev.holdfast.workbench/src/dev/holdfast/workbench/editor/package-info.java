/** The editor of a model, with a page for each diagram, the components and the studies. */
@NullMarked
package dev.holdfast.workbench.editor;

import org.jspecify.annotations.NullMarked;
