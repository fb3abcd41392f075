/** Drives the real window, with the X server's own mouse and keyboard. */
@NullMarked
package dev.holdfast.ui.tests;

import org.jspecify.annotations.NullMarked;
