/** The standalone application: its window, menus and first page. */
@NullMarked
package dev.holdfast.workbench.application;

import org.jspecify.annotations.NullMarked;
